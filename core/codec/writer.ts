import { compact } from 'scale-ts'
import { writeHex } from '../bytes'
import { MAX_DEPTH, NO_SCOPE, type Scope } from './context'
import { CodecError, expected } from './error'

/** It must not keep the bytes that it is given. */
export type Digester = (encoded: Uint8Array) => Uint8Array

/** A growing buffer that several encodings may use at once, like a stack: see `capture`. */
export class Writer {
  scope: Scope = NO_SCOPE
  #buffer = new Uint8Array(4096)
  #view = new DataView(this.#buffer.buffer)
  #length = 0
  #depth = 0

  /** Returns a copy of what `write` wrote, or what `digest` makes of it, and leaves the writer as it was. */
  capture<T>(scope: Scope, source: { write(writer: Writer, value: T): void }, value: T, digest?: Digester): Uint8Array {
    const start = this.#length
    const outerScope = this.scope
    const outerDepth = this.#depth
    this.scope = scope
    try {
      source.write(this, value)
      return digest ? digest(this.#buffer.subarray(start, this.#length)) : this.#buffer.slice(start, this.#length)
    } finally {
      this.#length = start
      this.scope = outerScope
      this.#depth = outerDepth
    }
  }

  byte(byte: number): void {
    const offset = this.#reserve(1)
    this.#buffer[offset] = byte
  }

  /** An unsigned integer of up to four bytes. */
  narrow(value: number, size: number): void {
    const offset = this.#reserve(size)
    for (let index = 0; index < size; index++) this.#buffer[offset + index] = value >>> (8 * index)
  }

  /** An unsigned integer of 8 or 16 bytes. */
  wide(value: bigint, size: number): void {
    const offset = this.#reserve(size)
    this.#view.setBigUint64(offset, value, true)
    if (size > 8) this.#view.setBigUint64(offset + 8, value >> 64n, true)
  }

  bytes(bytes: Uint8Array): void {
    const offset = this.#reserve(bytes.length)
    this.#buffer.set(bytes, offset)
  }

  hex(hex: string): void {
    const offset = this.#reserve(hex.length / 2 - 1)
    if (!writeHex(hex, this.#buffer, offset)) throw expected('hex digits', hex)
  }

  compact(value: number | bigint): void {
    if (value < 64) this.byte(Number(value) << 2)
    else if (value < 2 ** 14) this.narrow((Number(value) << 2) | 1, 2)
    else if (value < 2 ** 30) this.narrow((Number(value) << 2) | 2, 4)
    else this.bytes(compact.enc(value))
  }

  descend(): void {
    if (++this.#depth > MAX_DEPTH) throw new CodecError(`the value is nested deeper than ${MAX_DEPTH} levels`)
  }

  ascend(): void {
    this.#depth--
  }

  #reserve(size: number): number {
    if (this.#length + size > this.#buffer.length) {
      const grown = new Uint8Array(2 * (this.#length + size))
      grown.set(this.#buffer)
      this.#buffer = grown
      this.#view = new DataView(grown.buffer)
    }
    return (this.#length += size) - size
  }
}
