import { type Hex, toHex, utf8 } from '../bytes'
import { type Preimages, type StateVersion, trieValue } from './node'
import { Trie } from './trie'

export const CHILD_PREFIX = toHex(utf8(':child_storage:default:'))
const RESERVED_PREFIX = toHex(utf8(':child_storage:'))

const KEYS_PER_HASHING = 1000

/** Only child tries put keys here, so a direct write is ignored or refused. */
export function isReservedKey(key: Hex): boolean {
  return key.startsWith(RESERVED_PREFIX)
}

/** The key in the main trie that holds the root of the child trie `name`. */
export function childRootKey(name: Hex): Hex {
  return `${CHILD_PREFIX}${name.slice(2)}`
}

/** New values by key. Undefined removes the key. */
export type Writes = ReadonlyMap<Hex, Uint8Array | undefined>

export interface Changes {
  readonly top: Writes
  /** By the child trie's name, without the prefix. */
  readonly children?: ReadonlyMap<Hex, Writes>
  readonly offchain?: Writes
}

/** All that a chain holds at one block. */
export class State {
  static readonly empty = new State(Trie.empty, Trie.empty)

  constructor(
    readonly top: Trie,
    /** Indexes that pallets keep for RPC. They follow forks as state does, but are no part of the root. */
    readonly offchain: Trie,
    private readonly preimages?: Preimages,
  ) {}

  static stored(root: Uint8Array, preimages: Preimages): State {
    return new State(Trie.stored(root, preimages), Trie.empty, preimages)
  }

  root(): Hex {
    return toHex(this.top.root())
  }

  child(name: Hex): Trie {
    const value = this.top.find(childRootKey(name))
    if (value?.childRoot) return new Trie(value.childRoot)
    return value && this.preimages ? Trie.stored(value.bytes, this.preimages) : Trie.empty
  }

  /** The same as `with`, with pauses. It also hashes a large change, which would otherwise hold up the next block. */
  *withInSteps(changes: Changes, version: StateVersion): Generator<void, State> {
    let [top, count] = [this.top, 0]
    for (const [key, bytes] of changes.top) {
      top = top.with(key, bytes && trieValue(bytes, version))
      if (++count % KEYS_PER_HASHING === 0) top.root()
      yield
    }
    return new State(top, this.offchain, this.preimages).with({ ...changes, top: new Map() }, version)
  }

  with({ top, children, offchain }: Changes, version: StateVersion): State {
    let trie = this.top.withAll(top, version)
    for (const [name, writes] of children ?? []) {
      const child = this.child(name).withAll(writes, version)
      trie = trie.with(childRootKey(name), child.rootLink && trieValue(child.root(), version, child.rootLink))
    }
    return new State(trie, offchain?.size ? this.offchain.withAll(offchain, 0) : this.offchain, this.preimages)
  }
}
