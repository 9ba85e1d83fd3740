/**
 * Multibase text, whose first character names its encoding, read as Rust's multibase 0.9.1 reads it. That differs from
 * JavaScript's libraries in its list of encodings, in letter case and in padding.
 */
import { base32nopad, utils } from '@scure/base'
import { concatBytes, fromHex, lazy } from '../../core'

/** Throws at text that is not in the encoding. */
type Decoder = (text: Uint8Array) => Uint8Array

const DECIMAL = '0123456789'
const LOWER = 'abcdefghijklmnopqrstuvwxyz'
const UPPER = LOWER.toUpperCase()
const PAD = '='.charCodeAt(0)
/** So many digits of base 58 still fit a number exactly. */
const DIGITS_PER_PART = 9

class Alphabet {
  readonly size: number
  readonly #values = new Int8Array(256).fill(-1)

  constructor(symbols: string, { anyCase = false } = {}) {
    this.size = symbols.length
    for (const spelling of anyCase ? [symbols, symbols.toUpperCase()] : [symbols]) {
      for (let value = 0; value < this.size; value++) this.#values[spelling.charCodeAt(value)] = value
    }
  }

  digits(text: Uint8Array): number[] {
    const digits = Array.from(text, (symbol) => this.#values[symbol] as number)
    if (digits.includes(-1)) throw new RangeError('a character is not in the alphabet')
    return digits
  }
}

/** Each character is a few bits, as in RFC 4648. Bits that are left over must be zero, and less than a character. */
function bitwise(alphabet: Alphabet): Decoder {
  const { decode } = utils.radix2(Math.log2(alphabet.size))
  return (text) => decode(alphabet.digits(text))
}

/** Any group of characters may end in padding, so two encodings in a row are one too. */
function padded(alphabet: Alphabet, groupSize: number): Decoder {
  const decode = bitwise(alphabet)
  return (text) => {
    if (text.length % groupSize !== 0) throw new RangeError('the last group is incomplete')
    const runs: Uint8Array[] = []
    for (let start = 0; start < text.length;) {
      const padding = text.indexOf(PAD, start)
      if (padding < 0) return concatBytes([...runs, decode(text.subarray(start))])
      const end = Math.ceil(padding / groupSize) * groupSize
      if (end === padding || text.subarray(padding, end).some((symbol) => symbol !== PAD)) {
        throw new RangeError('padding must end a group, and not fill it')
      }
      runs.push(decode(text.subarray(start, padding)))
      start = end
    }
    return concatBytes(runs)
  }
}

/** Joins neighbours, round by round: digit by digit, a call's few megabytes would take minutes. */
function numberOf(digits: readonly number[], radix: number): bigint {
  let parts: bigint[] = []
  for (let end = digits.length; end > 0; end -= DIGITS_PER_PART) {
    const part = digits.slice(Math.max(0, end - DIGITS_PER_PART), end)
    parts.push(BigInt(part.reduce((sum, digit) => sum * radix + digit, 0)))
  }
  for (let scale = BigInt(radix) ** BigInt(DIGITS_PER_PART); parts.length > 1; scale *= parts.length > 1 ? scale : 1n) {
    const joined: bigint[] = []
    for (let at = 0; at < parts.length; at += 2) joined.push((parts[at] as bigint) + (parts[at + 1] ?? 0n) * scale)
    parts = joined
  }
  return parts[0] ?? 0n
}

/** The text is one big number, and each leading zero digit stands for a zero byte. */
function positional(alphabet: Alphabet): Decoder {
  return (text) => {
    const digits = alphabet.digits(text)
    const zeros = digits.findIndex((digit) => digit > 0)
    if (zeros < 0) return new Uint8Array(digits.length)
    const hex = numberOf(digits, alphabet.size).toString(16)
    return concatBytes([new Uint8Array(zeros), fromHex(`0x${hex.length % 2 ? '0' : ''}${hex}`)])
  }
}

const decoders = lazy((): ReadonlyMap<number, Decoder> => {
  const base32 = new Alphabet(`${LOWER}234567`, { anyCase: true })
  const base32Hex = new Alphabet(DECIMAL + LOWER.slice(0, 22), { anyCase: true })
  const base64 = new Alphabet(`${UPPER}${LOWER}${DECIMAL}+/`)
  const base64Url = new Alphabet(`${UPPER}${LOWER}${DECIMAL}-_`)
  const base58 = (letters: string): Alphabet => new Alphabet((DECIMAL + letters).replace(/[0OIl]/g, ''))
  const byPrefixes: readonly (readonly [string, Decoder])[] = [
    ['\0', (text) => text],
    ['0', bitwise(new Alphabet('01'))],
    ['7', bitwise(new Alphabet('01234567'))],
    ['9', positional(new Alphabet(DECIMAL))],
    ['fF', bitwise(new Alphabet(`${DECIMAL}abcdef`, { anyCase: true }))],
    ['bB', bitwise(base32)],
    ['cC', padded(base32, 8)],
    ['vV', bitwise(base32Hex)],
    ['tT', padded(base32Hex, 8)],
    ['h', bitwise(new Alphabet('ybndrfg8ejkmcpqxot1uwisza345h769'))],
    ['kK', positional(new Alphabet(DECIMAL + LOWER, { anyCase: true }))],
    ['z', positional(base58(UPPER + LOWER))],
    ['Z', positional(base58(LOWER + UPPER))],
    ['m', bitwise(base64)],
    ['M', padded(base64, 4)],
    ['u', bitwise(base64Url)],
    ['U', padded(base64Url, 4)],
  ]
  return new Map(
    byPrefixes.flatMap(([prefixes, decoder]) => [...prefixes].map((each) => [each.charCodeAt(0), decoder])),
  )
})

/** The bytes that `text` stands for, or undefined if it is not multibase. */
export function fromMultibase(text: Uint8Array): Uint8Array | undefined {
  const decode = decoders().get(text[0] ?? -1)
  try {
    return decode?.(text.subarray(1))
  } catch {
    return undefined
  }
}

/** In lower-case base 32, as IPFS writes CIDs. */
export function toMultibase(bytes: Uint8Array): string {
  return `b${base32nopad.encode(bytes).toLowerCase()}`
}
