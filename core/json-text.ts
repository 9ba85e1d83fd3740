/**
 * JSON whose whole numbers stay exact: those above 2^53 are bigints. `JSON.parse` rounds them, does not always say
 * where a fault is, and cannot pause, so it only reads short texts that have no large number.
 */
import { describe, finish, lazy } from './support'

const lossless = lazy(() => require('lossless-json') as typeof import('lossless-json'))

/** A SCALE value of the deepest kind takes about four levels of JSON for each of its own. */
const MAX_JSON_DEPTH = 2048
const LONGEST_QUICK_TEXT = 2 * MAX_JSON_DEPTH
const MAX_DIGITS = 100
const VALUES_PER_STEP = 1000

const MAY_HAVE_LARGE_NUMBER = /(?:^|[:,[])\s*-?(?:\d{16}|[\d.]+[eE])/
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const WORDS = { true: true, false: false, null: null }

/** A bigint for a whole number that a float cannot hold, also if it is spelt `1e18` or `1000000000000000000.0`. */
export function exactNumber(literal: string): number | bigint {
  const number = Number(literal)
  if (!(Math.abs(number) > Number.MAX_SAFE_INTEGER && Math.abs(number) < 10 ** MAX_DIGITS)) return number
  const [, sign, whole, fraction = '', exponent = 0] = /^([+-]?)(\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(literal) ?? []
  const length = (whole?.length ?? Infinity) + Number(exponent)
  // What is beyond any integer type stays a float, unless it is spelt out.
  if (length > 2 * MAX_DIGITS || (exponent && Math.abs(number) > 2 ** 128)) return number
  const digits = `${whole}${fraction}`.padEnd(length, '0')
  return /[^0]/.test(digits.slice(length)) ? number : BigInt(sign + digits.slice(0, length))
}

export class JsonSyntaxError extends SyntaxError {
  constructor(
    readonly reason: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(`line ${line}, column ${column}: ${reason}`)
  }
}

class Tokens {
  #at = 0

  constructor(private readonly text: string) {}

  /** The next character that is no space. It is empty at the end. */
  peek(): string {
    let next = this.text.charAt(this.#at)
    while (next === ' ' || next === '\n' || next === '\r' || next === '\t') next = this.text.charAt(++this.#at)
    return next
  }

  accept(mark: string): boolean {
    const isNext = this.peek() === mark
    if (isNext) this.#at++
    return isNext
  }

  key(): string {
    const key = this.peek() === '"' ? this.#string() : this.expected('a name in double quotes')
    return this.accept(':') ? key : this.expected('":"')
  }

  scalar(): unknown {
    if (this.peek() === '"') return this.#string()
    NUMBER.lastIndex = this.#at
    const literal = NUMBER.exec(this.text)?.[0]
    const word = literal ?? Object.keys(WORDS).find((each) => this.text.startsWith(each, this.#at))
    this.#at += word?.length ?? this.expected('a value')
    return literal ? exactNumber(literal) : WORDS[word as keyof typeof WORDS]
  }

  expected(what: string): never {
    this.fail(`expected ${what}, found ${this.peek() ? describe(this.peek()) : 'the end'}`)
  }

  fail(reason: string): never {
    let [line, lineStart] = [1, 0]
    for (let at = 0; at < this.#at; at++) {
      const code = this.text.charCodeAt(at)
      if (code !== 10 && (code !== 13 || this.text.charCodeAt(at + 1) === 10)) continue
      line++
      lineStart = at + 1
    }
    throw new JsonSyntaxError(reason, line, this.#at - lineStart + 1)
  }

  #string(): string {
    const { text } = this
    let end = text.indexOf('"', this.#at + 1)
    if (text[end - 1] === '\\') {
      for (end = this.#at + 1; end < text.length && text[end] !== '"'; end++) if (text[end] === '\\') end++
    }
    try {
      const string = JSON.parse(text.slice(this.#at, end + 1)) as string
      this.#at = end + 1
      return string
    } catch {
      this.fail('this string has no end, a bad escape or a control character')
    }
  }
}

interface Container {
  readonly members: unknown[] | Record<string, unknown>
  /** Of the member that is being read. An array has none. */
  key: string | undefined
  count: number
}

function addMember({ members, key }: Container, value: unknown): void {
  if (Array.isArray(members)) members.push(value)
  else if (key !== '__proto__') members[key as string] = value
  else Object.defineProperty(members, key, { value, enumerable: true, writable: true, configurable: true })
}

function* parseSlowly(text: string, maxMembers: number): Generator<void, unknown> {
  const tokens: Tokens = new Tokens(text)
  const open: Container[] = []
  for (let count = 1; ; count++) {
    if (count % VALUES_PER_STEP === 0) yield
    const members = tokens.accept('[') ? [] : tokens.accept('{') ? {} : undefined
    if (members && !tokens.accept(Array.isArray(members) ? ']' : '}')) {
      if (open.length === MAX_JSON_DEPTH) tokens.fail(`the JSON is nested deeper than ${MAX_JSON_DEPTH} levels`)
      open.push({ members, key: Array.isArray(members) ? undefined : tokens.key(), count: 1 })
      continue
    }
    for (let value = members ?? tokens.scalar(); ; value = open.pop()?.members) {
      const inner = open.at(-1)
      if (!inner) return tokens.peek() === '' ? value : tokens.expected('the end')
      addMember(inner, value)
      if (tokens.accept(',')) {
        if (inner.key === undefined) break
        if (++inner.count > maxMembers) tokens.fail(`an object has more than ${maxMembers} members`)
        inner.key = tokens.key()
        break
      }
      const end = inner.key === undefined ? ']' : '}'
      if (!tokens.accept(end)) tokens.expected(`"," or "${end}"`)
    }
  }
}

/** Pauses after every so many values. Throws `JsonSyntaxError`. */
export function* parseJsonInSteps(text: string, maxMembers = Infinity): Generator<void, unknown> {
  try {
    if (text.length <= LONGEST_QUICK_TEXT && !MAY_HAVE_LARGE_NUMBER.test(text)) return JSON.parse(text)
  } catch {
    // The other parser says where.
  }
  return yield* parseSlowly(text, maxMembers)
}

export function parseJson(text: string): unknown {
  return finish(parseJsonInSteps(text))
}

export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, null, indent)
  } catch {
    return lossless().stringify(value, null, indent) as string
  }
}
