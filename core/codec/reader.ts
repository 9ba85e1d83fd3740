import { compact, createDecoder, type Decoder } from 'scale-ts'
import { MAX_DEPTH, NO_SCOPE, type Scope } from './context'
import { CodecError } from './error'

/** scale-ts reads from a view of a whole ArrayBuffer, at the position `i`. */
export type Cursor = Uint8Array & { i: number }
const openCursor = createDecoder((cursor) => cursor as Cursor)

const staging = new DataView(new ArrayBuffer(16))

const SMALLEST_IN_MODE = [0, 2 ** 6, 2 ** 14, 2 ** 30] as const

/**
 * Reads bytes that need not be trusted: every read is bounds-checked and must be canonical. scale-ts is not, so only
 * signed integers and long compacts, whose size is known first, go to its decoders.
 */
export class Reader {
  offset = 0
  /** How many items all lists may have together. Set it for input that could take seconds to read. */
  maxItems = Infinity
  #items = 0
  #depth = 0
  #cursor: Cursor | undefined

  constructor(
    readonly bytes: Uint8Array,
    readonly scope: Scope = NO_SCOPE,
    private readonly maxDepth: number = MAX_DEPTH,
  ) {}

  /** How many more lists and boxes may open inside each other. */
  get depthLeft(): number {
    return this.maxDepth - this.#depth
  }

  get remaining(): number {
    return this.bytes.length - this.offset
  }

  byte(): number {
    return this.bytes[this.#advance(1)] as number
  }

  /** The next `length` bytes, as a view of the input. */
  view(length: number): Uint8Array {
    return this.bytes.subarray(this.#advance(length), this.offset)
  }

  /** An unsigned integer of up to four bytes. */
  narrow(size: number): number {
    const start = this.#advance(size)
    let value = 0
    for (let index = size - 1; index >= 0; index--) value = 256 * value + (this.bytes[start + index] as number)
    return value
  }

  /** An unsigned integer of 8 or 16 bytes. */
  wide(size: number): bigint {
    const start = this.#advance(size)
    for (let index = 0; index < size; index++) staging.setUint8(index, this.bytes[start + index] as number)
    const low = staging.getBigUint64(0, true)
    return size > 8 ? low | (staging.getBigUint64(8, true) << 64n) : low
  }

  fixed<T>(size: number, decoder: Decoder<T>): T {
    const start = this.#advance(size)
    this.#cursor ??= openCursor(this.bytes.buffer as ArrayBuffer)
    this.#cursor.i = this.bytes.byteOffset + start
    return decoder(this.#cursor)
  }

  compact(): number | bigint {
    const first = this.byte()
    const mode = (first & 3) as 0 | 1 | 2 | 3
    if (mode === 0) return first >> 2
    this.offset--
    const value = mode === 3 ? this.fixed((first >> 2) + 5, compact.dec) : this.narrow(2 * mode) >>> 2
    if (value < SMALLEST_IN_MODE[mode] || (mode === 3 && this.bytes[this.offset - 1] === 0)) {
      throw new CodecError(`the compact ${value} is not in its canonical, shortest form`)
    }
    return value
  }

  /** A length prefix. Each item takes a byte or more, so a false one is refused before anything is allocated. */
  length(max = Infinity): number {
    const length = Number(this.compact())
    if (length > max) throw new CodecError(`the length ${length} is over the limit of ${max}`)
    if (length > this.remaining) {
      throw new CodecError(`the input is truncated: ${length} items are announced and ${this.remaining} bytes remain`)
    }
    return length
  }

  countItems(count: number): void {
    if ((this.#items += count) > this.maxItems) throw new CodecError(`the lists have more than ${this.maxItems} items`)
  }

  descend(): void {
    if (++this.#depth > this.maxDepth) throw new CodecError(`the input is nested deeper than ${this.maxDepth} levels`)
  }

  ascend(): void {
    this.#depth--
  }

  expectEnd(): void {
    if (this.remaining > 0) throw new CodecError(`the input is too long: ${this.remaining} trailing bytes`)
  }

  #advance(size: number): number {
    if (size > this.remaining) {
      throw new CodecError(`the input is truncated: ${size} bytes are needed and ${this.remaining} remain`)
    }
    return (this.offset += size) - size
  }
}
