/**
 * JSON as Rust's serde_json sees it. Its grammar is that of `JSON.parse`, and is all that it asks of a value that it
 * skips. A value that it reads must also have well-formed strings, numbers within a double's range and limited depth.
 * `JSON.parse` hides what those checks need (repeated keys, how a number is spelled), so values are kept as scanned.
 */
import { textOf } from '../../../../core'

export type Json =
  /** `source` has one character for each byte. */
  | { readonly kind: 'string' | 'number' | 'boolean' | 'null'; readonly source: string }
  /** An object's items are its keys and values in turn. */
  | { readonly kind: 'array' | 'object'; readonly items: Json[] }

const MAX_DEPTH = 127
const U64_MAX = 2n ** 64n - 1n
const U64_DIGITS = 20

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[\w.+-]+/g
const KINDS: Readonly<Record<string, Json['kind']>> = {
  '[': 'array',
  '{': 'object',
  '"': 'string',
  t: 'boolean',
  f: 'boolean',
  n: 'null',
}

/** Undefined if the bytes break the grammar. */
export function scanJson(bytes: Uint8Array): Json | undefined {
  const text = Buffer.from(bytes).toString('latin1')
  try {
    JSON.parse(text)
  } catch {
    return undefined
  }
  const top: Json[] = []
  const open: Json[][] = []
  for (const [source] of text.matchAll(TOKENS)) {
    const siblings = open.at(-1) ?? top
    const kind = KINDS[source.charAt(0)] ?? 'number'
    if (source === ']' || source === '}') {
      open.pop()
    } else if (kind === 'array' || kind === 'object') {
      const items: Json[] = []
      siblings.push({ kind, items })
      open.push(items)
    } else {
      siblings.push({ kind, source })
    }
  }
  return top[0]
}

/** Undefined unless it is a string of UTF-8 whose escapes leave no half of a surrogate pair. */
export function stringOf(json: Json | undefined): string | undefined {
  const quoted = json?.kind === 'string' ? textOf(Buffer.from(json.source, 'latin1')) : undefined
  if (quoted === undefined) return undefined
  const value = JSON.parse(quoted) as string
  return /\p{Surrogate}/u.test(value) ? undefined : value
}

/** serde_json multiplies the digits that fit a u64 by a power of ten, which can overflow where `Number` does not. */
function isInRange(number: string): boolean {
  const [mantissa = '', exponent = '0'] = number.replace(/^-/, '').split(/e/i)
  const [whole = '', fraction = ''] = mantissa.split('.')
  const digits = (whole + fraction).replace(/^0+/, '')
  if (digits === '') return true
  const kept = digits.slice(0, BigInt(digits.slice(0, U64_DIGITS)) > U64_MAX ? U64_DIGITS - 1 : U64_DIGITS)
  const power = Number(exponent) - fraction.length + digits.length - kept.length
  return power < 0 || Number.isFinite(Number(kept) * Number(`1e${power}`))
}

/** Whether serde_json can read the whole value, when it lies inside `depth` arrays and objects. */
export function isReadable(json: Json, depth = 0): boolean {
  if ('items' in json) return depth < MAX_DEPTH && json.items.every((item) => isReadable(item, depth + 1))
  if (json.kind === 'string') return stringOf(json) !== undefined
  return json.kind !== 'number' || isInRange(json.source)
}
