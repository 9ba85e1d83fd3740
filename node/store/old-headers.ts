import { concatBytes, decode, encode, Hash, Header, tuple } from '../../core'
import { ForkableMap } from './forkable-map'

const PAGE_LENGTH = 256
const Entry = tuple(Hash, Header)

interface Page {
  readonly bytes: Uint8Array
  readonly ends: Uint32Array
}

/** Small enough to be no object of its own. A hash whose slot is taken gets the next free one. */
const slotOf = (hash: Hash): number => parseInt(hash.slice(2, 9), 16)

/** All that pruning leaves of the first blocks. Packed, they take a quarter of the memory, and that off the heap. */
export class OldHeaders {
  #pages: Page[] = []
  #unpacked: Uint8Array[] = []
  #numbers = new ForkableMap<number, number>()

  get length(): number {
    return this.#pages.length * PAGE_LENGTH + this.#unpacked.length
  }

  fork(): OldHeaders {
    const copy = new OldHeaders()
    copy.#pages = [...this.#pages]
    copy.#unpacked = [...this.#unpacked]
    copy.#numbers = this.#numbers.fork()
    return copy
  }

  push(hash: Hash, header: Header): void {
    let slot = slotOf(hash)
    while (this.#numbers.get(slot) !== undefined) slot++
    this.#numbers.set(slot, this.length)
    if (this.#unpacked.push(encode(Entry, [hash, header])) < PAGE_LENGTH) return
    let end = 0
    const ends = Uint32Array.from(this.#unpacked, ({ length }) => (end += length))
    this.#pages.push({ bytes: concatBytes(this.#unpacked), ends })
    this.#unpacked = []
  }

  at(number: number): readonly [Hash, Header] | undefined {
    if (number < 0 || number >= this.length) return undefined
    const [page, index] = [this.#pages[Math.floor(number / PAGE_LENGTH)], number % PAGE_LENGTH]
    const bytes = page ? page.bytes.subarray(page.ends[index - 1], page.ends[index]) : this.#unpacked[index]
    return bytes && decode(Entry, bytes)
  }

  find(hash: Hash): Header | undefined {
    for (let slot = slotOf(hash); ; slot++) {
      const entry = this.at(this.#numbers.get(slot) ?? Infinity)
      if (!entry || entry[0] === hash) return entry?.[1]
    }
  }
}
