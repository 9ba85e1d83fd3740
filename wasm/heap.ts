/** A runtime's memory as its host sees it: the allocator, and the bytes that cross between the two. */
import { type Memory, PAGE_BYTES } from './web-assembly'

/** An address in the low half of an i64, and a length in the high half. */
export type Span = bigint

const HEADER_BYTES = 8
const SMALLEST = 8
const LARGEST = 32 * 1024 * 1024
/** In the second word of a header. The first has the size's order. */
const OCCUPIED = 1

/** Sizes are rounded up to a power of two, and a freed block serves the next request of its size, as in Substrate. */
export class Heap {
  #bytes: Uint8Array
  #words: DataView
  #end = 0
  #freed: number[][] = []

  constructor(
    private readonly memory: Memory,
    private readonly base: number,
    private readonly maxPages: number,
  ) {
    this.#bytes = new Uint8Array(memory.buffer)
    this.#words = new DataView(memory.buffer)
    this.clear()
  }

  clear(): void {
    this.#end = Math.ceil(this.base / HEADER_BYTES) * HEADER_BYTES
    this.#freed = []
  }

  allocate(size: number): number {
    if (size > LARGEST) throw new RangeError(`it asked for ${size} bytes at once, and the limit is ${LARGEST}`)
    const order = size <= SMALLEST ? 0 : 32 - Math.clz32(size - 1) - Math.log2(SMALLEST)
    const header = this.#freed[order]?.pop() ?? this.#extend(HEADER_BYTES + (SMALLEST << order))
    this.#follow()
    this.#words.setUint32(header, order, true)
    this.#words.setUint32(header + 4, OCCUPIED, true)
    return header + HEADER_BYTES
  }

  free(address: number): void {
    this.#follow()
    const header = address - HEADER_BYTES
    if (header < this.base || address > this.#end || this.#words.getUint32(header + 4, true) !== OCCUPIED) {
      throw new RangeError(`it freed the address ${address}, which is not allocated`)
    }
    this.#words.setUint32(header + 4, 0, true)
    const sameSize = (this.#freed[this.#words.getUint32(header, true)] ??= [])
    sameSize.push(header)
  }

  /** The memory itself, until the next allocation. */
  at(signedAddress: number, length: number): Uint8Array {
    this.#follow()
    const address = signedAddress >>> 0
    if (address + length > this.#bytes.length) throw new RangeError('it passed bytes that lie outside its memory')
    return this.#bytes.subarray(address, address + length)
  }

  view(span: Span): Uint8Array {
    return this.at(Number(span & 0xffff_ffffn), Number(BigInt.asUintN(32, span >> 32n)))
  }

  /** Returns the address of a copy, which the runtime frees. */
  place(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length)
    this.#bytes.set(bytes, address)
    return address
  }

  give(bytes: Uint8Array): Span {
    return (BigInt(bytes.length) << 32n) | BigInt(this.place(bytes))
  }

  #extend(size: number): number {
    this.#follow()
    const [pages, needed] = [this.#bytes.length / PAGE_BYTES, Math.ceil((this.#end + size) / PAGE_BYTES)]
    if (needed > this.maxPages) throw new RangeError(`it needs more than ${this.maxPages * PAGE_BYTES} bytes of memory`)
    if (needed > pages) this.memory.grow(Math.min(Math.max(needed, 2 * pages), this.maxPages) - pages)
    return (this.#end += size) - size
  }

  /** Growing a memory empties every view of it. */
  #follow(): void {
    if (this.#bytes.length > 0) return
    this.#bytes = new Uint8Array(this.memory.buffer)
    this.#words = new DataView(this.memory.buffer)
  }
}
