import { keccakP } from '@noble/hashes/sha3'
import { utf8 } from '../bytes'

const RATE = 166
const META_DATA = 0x12
const DATA = 0x02
const PSEUDO_RANDOM = 0x07

/** A Merlin transcript (merlin.cool), with as much of STROBE-128 as signing needs. */
export class Transcript {
  readonly #words = new Uint32Array(50)
  readonly #state = new Uint8Array(this.#words.buffer)
  #position = 0
  #operationStart = 0

  constructor(protocol: string) {
    this.#state.set([1, RATE + 2, 1, 0, 1, 96, ...utf8('STROBEv1.0.2')])
    keccakP(this.#words)
    this.#begin(META_DATA)
    this.#absorb(utf8('Merlin v1.0'))
    this.append('dom-sep', utf8(protocol))
  }

  append(label: string, message: Uint8Array): this {
    this.#announce(label, message.length)
    this.#begin(DATA)
    this.#absorb(message)
    return this
  }

  /** The transcript's last step: 64 bytes that depend on all of it. */
  challenge(label: string): Uint8Array {
    this.#announce(label, 64)
    this.#begin(PSEUDO_RANDOM)
    if (this.#position > 0) this.#permute()
    return this.#state.slice(0, 64)
  }

  #announce(label: string, length: number): void {
    this.#begin(META_DATA)
    this.#absorb(utf8(label))
    this.#absorb([0, 8, 16, 24].map((shift) => (length >>> shift) & 0xff))
  }

  #begin(flags: number): void {
    const previousStart = this.#operationStart
    this.#operationStart = this.#position + 1
    this.#absorb([previousStart, flags])
  }

  #absorb(bytes: Iterable<number>): void {
    for (const byte of bytes) {
      this.#mix(this.#position++, byte)
      if (this.#position === RATE) this.#permute()
    }
  }

  #permute(): void {
    this.#mix(this.#position, this.#operationStart)
    this.#mix(this.#position + 1, 0x04)
    this.#mix(RATE + 1, 0x80)
    keccakP(this.#words)
    this.#position = this.#operationStart = 0
  }

  #mix(index: number, byte: number): void {
    this.#state[index] = (this.#state[index] as number) ^ byte
  }
}
