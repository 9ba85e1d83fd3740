import {
  AppendedCell,
  bytes,
  concatBytes,
  decode,
  encode,
  fromHex,
  type Hex,
  isReservedKey,
  type Layer,
  option,
  RawCell,
  toHex,
  type Trie,
  u32,
  utf8,
} from '../../core'
import type { Span } from '../heap'
import { type Host, type HostFunctions, stateVersionFrom } from './host'

const [MaybeBytes, MaybeCount] = [option(bytes), option(u32)]
const RESERVED = toHex(utf8(':child_storage:'))

/** The main trie or a child. */
interface Place {
  readonly layer: Layer
  readonly base: Trie
  /** Only child tries put their roots under some keys of the main one. Writes to those are ignored. */
  readonly isMain: boolean
}

const keyAt = ({ heap }: Host, key: Span): Hex => toHex(heap.view(key))
const cellAt = ({ heap }: Host, value: Span): RawCell => new RawCell(heap.view(value).slice())
const main = ({ overlay }: Host): Place => ({ layer: overlay.top, base: overlay.base.top, isMain: true })

function child(host: Host, span: Span): Place {
  const name = keyAt(host, span)
  return { layer: host.overlay.child(name), base: host.overlay.base.child(name), isMain: false }
}

function write({ layer, isMain }: Place, key: Hex, cell: RawCell | AppendedCell | undefined): void {
  if (!isMain || !isReservedKey(key)) layer.write(key, cell)
}

/** The limit counts keys that were there before the overlay. Those that it has written all go. */
function clear({ layer, base, isMain }: Place, prefix: Hex, limit = Infinity): { count: number; isDone: boolean } {
  if (isMain && (isReservedKey(prefix) || RESERVED.startsWith(prefix))) return { count: 0, isDone: true }
  for (const key of layer.clearable(prefix, limit)) layer.write(key, undefined)
  let count = 0
  for (const keys = base.keys(prefix); !keys.next().done; count++) if (count === limit) return { count, isDone: false }
  return { count, isDone: true }
}

function clearUpTo({ heap }: Host, place: Place, prefix: Hex, limit: Span): Span {
  const { count, isDone } = clear(place, prefix, decode(MaybeCount, heap.view(limit)))
  return heap.give(concatBytes([Uint8Array.of(isDone ? 0 : 1), encode(u32, count)]))
}

/** What the main trie and a child have alike. A child's functions take its name first. */
const EITHER = {
  get_1: (host: Host, { layer }: Place, key: Span): Span =>
    host.heap.give(encode(MaybeBytes, layer.read(keyAt(host, key))?.bytes())),

  read_1(host: Host, { layer }: Place, key: Span, target: Span, offset: number): Span {
    const rest = layer
      .read(keyAt(host, key))
      ?.bytes()
      .subarray(offset >>> 0)
    const room = host.heap.view(target)
    if (rest) room.set(rest.subarray(0, room.length))
    return host.heap.give(encode(MaybeCount, rest?.length))
  },

  exists_1: (host: Host, { layer }: Place, key: Span): number => Number(layer.read(keyAt(host, key)) !== undefined),
  set_1: (host: Host, place: Place, key: Span, value: Span): void =>
    write(place, keyAt(host, key), cellAt(host, value)),
  clear_1: (host: Host, place: Place, key: Span): void => write(place, keyAt(host, key), undefined),
  clear_prefix_1: (host: Host, place: Place, prefix: Span): void => void clear(place, keyAt(host, prefix)),
  clear_prefix_2: (host: Host, place: Place, prefix: Span, limit: Span): Span =>
    clearUpTo(host, place, keyAt(host, prefix), limit),

  next_key_1(host: Host, { layer }: Place, key: Span): Span {
    const [next] = layer.keys('0x', keyAt(host, key))
    return host.heap.give(encode(MaybeBytes, next === undefined ? undefined : fromHex(next)))
  },
}

type InPlace = (host: Host, place: Place, ...args: never[]) => number | bigint | void

const inBoth: HostFunctions = Object.fromEntries(
  Object.entries<InPlace>(EITHER).flatMap(([name, run]) => [
    [`storage_${name}`, (host: Host, ...args: never[]) => run(host, main(host), ...args)],
    [
      `default_child_storage_${name}`,
      (host: Host, which: Span, ...args: never[]) => run(host, child(host, which), ...args),
    ],
  ]),
)

function root({ heap, overlay }: Host, version = 0): Span {
  return heap.give(overlay.state(stateVersionFrom(version)).top.root())
}

function childRoot(host: Host, name: Span, version = 0): Span {
  const { base, layer } = child(host, name)
  return host.heap.give(base.withAll(layer.writes(), stateVersionFrom(version)).root())
}

function endTransaction(host: Host, how: 'commit' | 'rollback'): void {
  if (host.transactions === 0) throw new Error('it ended a storage transaction that it had not begun')
  host.overlay[how]()
  host.transactions--
}

export const storageFunctions: HostFunctions = {
  ...inBoth,

  storage_append_1(host, span: Span, item: Span) {
    const [place, key] = [main(host), keyAt(host, span)]
    write(place, key, new AppendedCell(place.layer.read(key), host.heap.view(item).slice()))
  },

  storage_root_1: root,
  storage_root_2: root,
  storage_changes_root_1: ({ heap }) => heap.give(encode(MaybeBytes, undefined)),

  storage_start_transaction_1(host) {
    host.overlay.begin()
    host.transactions++
  },
  storage_commit_transaction_1: (host) => endTransaction(host, 'commit'),
  storage_rollback_transaction_1: (host) => endTransaction(host, 'rollback'),

  default_child_storage_storage_kill_1: (host, name: Span) => void clear(child(host, name), '0x'),
  default_child_storage_storage_kill_2: (host, name: Span, limit: Span) =>
    Number(clear(child(host, name), '0x', decode(MaybeCount, host.heap.view(limit))).isDone),
  default_child_storage_storage_kill_3: (host, name: Span, limit: Span) =>
    clearUpTo(host, child(host, name), '0x', limit),
  default_child_storage_root_1: childRoot,
  default_child_storage_root_2: childRoot,

  offchain_index_set_1: (host, key: Span, value: Span) =>
    host.overlay.offchain.write(keyAt(host, key), cellAt(host, value)),
  offchain_index_clear_1: (host, key: Span) => host.overlay.offchain.write(keyAt(host, key), undefined),

  // All bits set, which says that no proof is being recorded.
  storage_proof_size_storage_proof_size_1: () => -1n,
}
