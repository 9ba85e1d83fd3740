/** The writes of one block or one call, above an immutable state, with nested transactions. */
import { type Hex, NO_BYTES } from '../bytes'
import type { Changes, State, StateVersion, Trie, Writes } from '../trie'
import { type Cell, RawCell } from './cell'

interface Slot {
  cell: Cell | undefined
  written: boolean
}

interface Undo extends Slot {
  readonly slot: Slot
}

const PLACEHOLDER = { bytes: NO_BYTES, hash: undefined }

/** The overlay of one trie. */
export class Layer {
  /** Sees each access, for a trace. */
  watcher: ((access: 'read' | 'write', key: Hex, cell: Cell | undefined) => void) | undefined
  readonly #slots = new Map<Hex, Slot>()
  /** Every key that may exist. Written keys join it only when somebody iterates. */
  #keyOrder: Trie
  #unordered: Hex[] = []

  constructor(
    private readonly base: Trie,
    private readonly journal: Undo[],
  ) {
    this.#keyOrder = base
  }

  read(key: Hex): Cell | undefined {
    const { cell } = this.#slot(key)
    this.watcher?.('read', key, cell)
    return cell
  }

  write(key: Hex, cell: Cell | undefined): void {
    const slot = this.#slot(key)
    this.watcher?.('write', key, cell)
    this.journal.push({ slot, cell: slot.cell, written: slot.written })
    if (cell && !slot.cell) this.#unordered.push(key)
    slot.cell = cell
    slot.written = true
  }

  /** In order. A key that is removed meanwhile is skipped, and one that is added meanwhile is not seen. */
  *keys(prefix: Hex, after?: Hex): Generator<Hex> {
    this.#order(prefix)
    for (const key of this.#keyOrder.keys(prefix, after)) {
      const slot = this.#slots.get(key)
      if (!slot || slot.cell) yield key
    }
  }

  /** The keys that this overlay has written under `prefix`, and the first `limit` that were there before it. */
  clearable(prefix: Hex, limit: number): Hex[] {
    const stored: Hex[] = []
    for (const key of this.base.keys(prefix)) {
      if (stored.length >= limit) break
      stored.push(key)
    }
    const written = [...this.#slots].filter(([key, slot]) => slot.written && key.startsWith(prefix))
    return [...stored, ...written.map(([key]) => key)]
  }

  writes(): Writes {
    const writes = new Map<Hex, Uint8Array | undefined>()
    for (const [key, { cell, written }] of this.#slots) if (written) writes.set(key, cell?.bytes())
    return writes
  }

  #order(prefix: Hex): void {
    if (!this.#unordered.some((key) => key.startsWith(prefix)) && this.#unordered.length < 64) return
    for (const key of this.#unordered) this.#keyOrder = this.#keyOrder.with(key, PLACEHOLDER)
    this.#unordered = []
  }

  #slot(key: Hex): Slot {
    let slot = this.#slots.get(key)
    if (!slot) {
      const bytes = this.base.get(key)
      this.#slots.set(key, (slot = { cell: bytes && new RawCell(bytes), written: false }))
    }
    return slot
  }
}

export class Overlay {
  readonly top: Layer
  readonly offchain: Layer
  readonly #children = new Map<Hex, Layer>()
  readonly #journal: Undo[] = []
  /** The journal's length when each open transaction began. */
  readonly #starts: number[] = []

  constructor(readonly base: State) {
    this.top = new Layer(base.top, this.#journal)
    this.offchain = new Layer(base.offchain, this.#journal)
  }

  child(name: Hex): Layer {
    let layer = this.#children.get(name)
    if (!layer) this.#children.set(name, (layer = new Layer(this.base.child(name), this.#journal)))
    return layer
  }

  /** Opens a transaction, inside any that is open. */
  begin(): void {
    this.#starts.push(this.#journal.length)
  }

  /** Keeps the innermost transaction's writes. If a value does not fit its type, this throws, and it stays open. */
  commit(): void {
    const start = this.#innermostStart()
    if (this.#starts.length === 1) {
      // So a value that does not fit fails the transaction that wrote it, and not the whole block.
      for (let index = start; index < this.#journal.length; index++) this.#journal[index]?.slot.cell?.check()
      this.#journal.length = 0
    }
    this.#starts.pop()
  }

  /** Takes back the innermost transaction's writes. */
  rollback(): void {
    for (const start = this.#innermostStart(); this.#journal.length > start;) {
      const { slot, cell, written } = this.#journal.pop() as Undo
      slot.cell = cell
      slot.written = written
    }
    this.#starts.pop()
  }

  /** Runs `work`, and takes its writes back if it throws or if `keep` refuses its result. */
  transaction<T>(work: () => T, keep?: (result: T) => boolean): T {
    this.begin()
    try {
      const result = work()
      if (keep && !keep(result)) this.rollback()
      else this.commit()
      return result
    } catch (error) {
      this.rollback()
      throw error
    }
  }

  /** The base with the writes so far. */
  state(version: StateVersion): State {
    return this.base.with(this.changes(), version)
  }

  changes(): Changes {
    const children = [...this.#children].map(([name, layer]) => [name, layer.writes()] as const)
    return {
      top: this.top.writes(),
      children: new Map(children.filter(([, writes]) => writes.size > 0)),
      offchain: this.offchain.writes(),
    }
  }

  #innermostStart(): number {
    const start = this.#starts.at(-1)
    if (start === undefined) throw new Error('no storage transaction is open')
    return start
  }
}
