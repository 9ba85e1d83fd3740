import { freeze } from 'immer'
import { concatBytes, NO_BYTES } from '../bytes'
import { CodecError, compact, encode, Reader, type Scope, type Type, u32 } from '../codec'

/** A present value in an overlay. It is encoded or decoded when that is first needed, and once. */
export abstract class Cell {
  protected decoded: { readonly type: Type; readonly value: unknown } | undefined

  abstract bytes(): Uint8Array

  /** As in FRAME, trailing bytes are ignored and a value that does not decode counts as absent. */
  value<T>(type: Type<T>, scope: Scope): T | undefined {
    if (this.decoded?.type !== type) {
      const bytes = this.bytes()
      try {
        this.decoded = { type, value: freeze(type.read(new Reader(bytes, scope)), true) }
      } catch (error) {
        if (error instanceof CodecError) return undefined
        throw error
      }
    }
    return this.decoded.value as T
  }

  /** Throws if the value does not fit its type. */
  check(): void {}
}

export class RawCell extends Cell {
  constructor(private readonly raw: Uint8Array) {
    super()
  }

  bytes(): Uint8Array {
    return this.raw
  }
}

export class ValueCell<T> extends Cell {
  #bytes: Uint8Array | undefined

  constructor(
    private readonly type: Type<T>,
    private readonly written: T,
    private readonly scope: Scope,
    private readonly owner: string,
  ) {
    super()
    this.decoded = { type, value: freeze(written, true) }
  }

  bytes(): Uint8Array {
    try {
      return (this.#bytes ??= encode(this.type, this.written, this.scope))
    } catch (error) {
      throw error instanceof CodecError ? error.inside(this.owner) : error
    }
  }

  override check(): void {
    this.bytes()
  }
}

const Count = compact(u32)

/** A list with one more item than `previous`, whose items stay as they were encoded. */
export class AppendedCell extends Cell {
  #bytes: Uint8Array | undefined

  constructor(
    private readonly previous: Cell | undefined,
    private readonly item: Uint8Array,
  ) {
    super()
    // From here on, the transaction's own check no longer sees it.
    previous?.check()
  }

  bytes(): Uint8Array {
    if (this.#bytes) return this.#bytes
    const items = [this.item]
    let cell = this.previous
    for (; cell instanceof AppendedCell && !cell.#bytes; cell = cell.previous) items.push(cell.item)
    const { count, body } = splitList(cell?.bytes())
    return (this.#bytes = concatBytes([encode(Count, count + items.length), body, ...items.reverse()]))
  }
}

/** What is not a list counts as an empty one. */
export function splitList(bytes: Uint8Array | undefined): { count: number; body: Uint8Array } {
  try {
    const reader = new Reader(bytes ?? Uint8Array.of(0))
    return { count: Count.read(reader), body: reader.view(reader.remaining) }
  } catch {
    return { count: 0, body: NO_BYTES }
  }
}
