import type { Hex } from '../bytes'
import { encode, type Scope, type Type } from '../codec'
import { CHILD_PREFIX, isReservedKey } from '../trie'
import { AppendedCell, type Cell, RawCell, ValueCell } from './cell'
import type { Layer } from './overlay'

/** One trie, by raw key. It follows the runtime from overlay to overlay. */
export class Store {
  constructor(
    private readonly layer: () => Layer,
    readonly scope: Scope,
  ) {}

  has(key: Hex): boolean {
    return this.layer().read(key) !== undefined
  }

  get<T>(key: Hex, type: Type<T>): T | undefined {
    return this.layer().read(key)?.value(type, this.scope)
  }

  /** `owner` names the value in the error, if it does not fit `type`. */
  set<T>(key: Hex, type: Type<T>, value: NoInfer<T>, owner: string = key): void {
    this.write(key, new ValueCell(type, value, this.scope, owner))
  }

  getBytes(key: Hex): Uint8Array | undefined {
    return this.layer().read(key)?.bytes()
  }

  setBytes(key: Hex, bytes: Uint8Array): void {
    this.write(key, new RawCell(bytes))
  }

  /** Adds an item to an encoded list without decoding the list. */
  append<T>(key: Hex, itemType: Type<T>, item: NoInfer<T>): void {
    this.write(key, new AppendedCell(this.layer().read(key), encode(itemType, item, this.scope)))
  }

  remove(key: Hex): void {
    this.write(key, undefined)
  }

  keys(prefix: Hex = '0x', after?: Hex): Generator<Hex> {
    return this.layer().keys(prefix, after)
  }

  /**
   * Removes the keys under `prefix`, and returns how many. As in Substrate, `limit` counts only the keys that the
   * parent block has: whatever this block wrote goes too.
   */
  clear(prefix: Hex = '0x', limit?: number): number {
    let removed = 0
    for (const key of limit === undefined ? this.keys(prefix) : this.layer().clearable(prefix, limit)) {
      if (!this.has(key)) continue
      this.remove(key)
      removed++
    }
    return removed
  }

  protected write(key: Hex, cell: Cell | undefined): void {
    this.layer().write(key, cell)
  }
}

/** The main trie. Like Substrate's, it ignores direct writes to the keys of child tries' roots. */
export class TopStore extends Store {
  protected override write(key: Hex, cell: Cell | undefined): void {
    if (!isReservedKey(key)) super.write(key, cell)
  }

  override clear(prefix: Hex = '0x', limit?: number): number {
    return isReservedKey(prefix) || CHILD_PREFIX.startsWith(prefix) ? 0 : super.clear(prefix, limit)
  }
}
