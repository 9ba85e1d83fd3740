/** Bytes as lower-case hex. Unlike arrays, these compare with `===`, sort as their bytes do and cannot be changed. */
export type Hex = `0x${string}`

export const NO_BYTES = new Uint8Array(0)

const DIGIT_VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(code).toLowerCase()),
)

/** The value of the hex digit at `index`, or -1. */
export function hexDigit(text: string, index: number): number {
  return DIGIT_VALUES[text.charCodeAt(index)] ?? -1
}

/** Writes the bytes of a prefixed hex string into `target`. Returns false at a character that is no hex digit. */
export function writeHex(hex: string, target: Uint8Array, offset: number): boolean {
  for (let index = 2; index < hex.length; index += 2) {
    const byte = (hexDigit(hex, index) << 4) | hexDigit(hex, index + 1)
    if (byte < 0) return false
    target[offset++] = byte
  }
  return true
}

const LONG_BYTES = 1024

export function fromHex(hex: string): Uint8Array {
  if (!hex.startsWith('0x')) throw new TypeError('hex must start with 0x')
  if (hex.length % 2 === 1) throw new TypeError('hex must have an even number of digits')
  const bytes = new Uint8Array(hex.length / 2 - 1)
  // Buffer is quicker only for long text. It stops at what is no hex, but reads some other letters as digits.
  const isWhole =
    bytes.length > LONG_BYTES
      ? Buffer.byteLength(hex) === hex.length && Buffer.from(bytes.buffer).write(hex.slice(2), 'hex') === bytes.length
      : writeHex(hex, bytes, 0)
  if (!isWhole) throw new TypeError('hex must hold only the digits 0-9 and a-f')
  return bytes
}

// Viewing a small array as a Buffer moves it off the heap, which costs more than copying it.
const staging = Buffer.alloc(256)

export function hexDigits(bytes: Uint8Array): string {
  if (bytes.length > staging.length) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex')
  staging.set(bytes)
  return staging.toString('hex', 0, bytes.length)
}

export function toHex(bytes: Uint8Array): Hex {
  return `0x${hexDigits(bytes)}`
}

export function utf8(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text))
}

const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/** The text in `bytes`, or undefined if they are not UTF-8. */
export function textOf(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes)
  } catch {
    return undefined
  }
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let offset = 0
  for (const part of parts) {
    joined.set(part, offset)
    offset += part.length
  }
  return joined
}

export function equalBytes(left: Uint8Array | undefined, right: Uint8Array | undefined): boolean {
  return left === right || (left !== undefined && right !== undefined && Buffer.compare(left, right) === 0)
}

/** Not `instanceof`, which fails for Buffers inside jest's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'
}

/** A copy that shares no memory with `bytes`; `Buffer.slice` would. */
export function copyBytes(bytes: Uint8Array, start?: number, end?: number): Uint8Array {
  return new Uint8Array(bytes.subarray(start, end))
}
