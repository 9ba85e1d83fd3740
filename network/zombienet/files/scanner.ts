/** Reads one line of a test file. Words match in any letter case, with any space between them. */
import { describe } from '../../../core'

export class Unexpected extends Error {
  override readonly name = 'Unexpected'

  constructor(
    readonly column: number,
    message: string,
  ) {
    super(message)
  }
}

function wordsPattern(words: string): RegExp {
  const escaped = words.replace(/[+[\]]/g, '\\$&').replaceAll(' ', '\\s+')
  return new RegExp(/\w$/.test(words) ? `${escaped}(?![a-z_])` : escaped, 'i')
}

export class Scanner {
  #at = 0
  /** What would have been right at `#at`. */
  #wanted: string[] = []

  constructor(private readonly line: string) {
    this.#advance(0)
  }

  /** Of what comes next, from 1. */
  get column(): number {
    return this.#at + 1
  }

  /** What has been read. */
  get text(): string {
    return this.line.slice(0, this.#at).trim()
  }

  /** Whether only a comment is left. */
  get isAtEnd(): boolean {
    return /^(#|\/\/|$)/.test(this.line.slice(this.#at))
  }

  /** The pattern's first group that matched, or else all of the match. */
  match(pattern: RegExp, wanted: string): string | undefined {
    const sticky = new RegExp(pattern, `${pattern.flags}y`)
    sticky.lastIndex = this.#at
    const found = sticky.exec(this.line)
    if (found) this.#advance(found[0].length)
    else this.#wanted.push(wanted)
    return found?.slice(1).find((group) => group !== undefined) ?? found?.[0]
  }

  need(pattern: RegExp, wanted: string): string {
    return this.match(pattern, wanted) ?? this.fail()
  }

  /** Takes the first of the phrases that comes next, and returns it. */
  accept<Phrase extends string>(...phrases: Phrase[]): Phrase | undefined {
    return phrases.find((phrase) => this.match(wordsPattern(phrase), `"${phrase}"`) !== undefined)
  }

  expect<Phrase extends string>(...phrases: Phrase[]): Phrase {
    return this.accept(...phrases) ?? this.fail()
  }

  expectEnd(): void {
    this.#wanted.push('the end of the line')
    if (!this.isAtEnd) this.fail()
  }

  fail(): never {
    const wanted = new Intl.ListFormat('en', { type: 'disjunction' }).format(new Set(this.#wanted))
    const rest = this.line.slice(this.#at).trim()
    throw new Unexpected(this.column, `expected ${wanted}, found ${rest ? describe(rest) : 'the end of the line'}`)
  }

  #advance(length: number): void {
    for (this.#at += length; /\s/.test(this.line.charAt(this.#at)); this.#at++);
    this.#wanted = []
  }
}
