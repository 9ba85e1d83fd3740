/** Values over a range of blocks, and as blocks come. */
import { equalBytes, Hash, type Hex, hexBytes, option, RpcError, type Trie, vec } from '../../../runtime'
import type { StoredBlock } from '../../block-store'
import type { Node } from '../../node'
import { responseTooBig, unknownBlock } from '../errors'
import { LIMITS } from '../limits'
import { type Handlers, method, subscription } from '../method'
import { at, findBlock, listen } from './common'
import { collect, valueOf } from './storage'

const keys = vec(hexBytes)

interface ChangeSet {
  readonly block: Hash
  readonly changes: readonly (readonly [Hex, Hex | null])[]
}

function* entries(trie: Trie, wanted: Iterable<Hex>): Generator<[Hex, Hex | null]> {
  for (const key of wanted) yield [key, valueOf(trie, key)]
}

function changeSet(node: Node, block: StoredBlock, wanted: Iterable<Hex>): ChangeSet {
  return { block: block.hash, changes: collect(entries(node.stateOf(block).top, wanted)) }
}

function changedKeys(wanted: readonly Hex[], before: Trie | undefined, after: Trie): Hex[] {
  return wanted.filter((key) => !before || !equalBytes(before.get(key), after.get(key)))
}

function range(node: Node, from: Hash, to: Hash = node.head.hash): StoredBlock[] {
  const unresolvable = (details: string): RpcError =>
    new RpcError(4001, `Cannot resolve a block range ['"${from}"' ... '"${to}"]. ${details}`)
  const [first, last] = [findBlock(node, from), findBlock(node, to)]
  if (!first || !last) throw unresolvable(unknownBlock(first ? to : from))
  if (first.header.number > last.header.number) throw unresolvable('from number > to number')
  const blocks = [last]
  for (let block = last; block.header.number > first.header.number; blocks.push(block)) {
    block = node.blocks.byHash(block.header.parentHash) as StoredBlock
  }
  if (blocks.at(-1)?.hash !== from) throw unresolvable('from and to are on different forks')
  return blocks.reverse()
}

function queryStorage(node: Node, wanted: readonly Hex[], from: Hash, to: Hash | undefined): ChangeSet[] {
  const distinct = [...new Set(wanted)]
  const sets: ChangeSet[] = []
  let before: Trie | undefined
  let size = 0
  for (const block of range(node, from, to)) {
    const after = node.stateOf(block).top
    const set = changeSet(node, block, changedKeys(distinct, before, after))
    size += String(set.changes).length
    if (size > LIMITS.responseBytes) throw responseTooBig(LIMITS.responseBytes)
    if (set.changes.length > 0) sets.push(set)
    before = after
  }
  return sets
}

export const storageChangeHandlers: Handlers = {
  state_queryStorage: method({ keys, from: Hash, to: at }, ({ keys, from, to }, node) =>
    queryStorage(node, keys, from, to),
  ),

  state_queryStorageAt: method({ keys, at }, ({ keys, at }, node) =>
    queryStorage(node, keys, at ?? node.head.hash, at),
  ),

  state_subscribeStorage: subscription({
    params: { keys: option(keys) },
    notification: 'state_storage',
    unsubscribe: ['state_unsubscribeStorage'],
    start({ keys }, node, sink) {
      let before = node.state.top
      if (keys) sink.notify(changeSet(node, node.head, keys))
      return listen(node, 'state', (written) => {
        const changed = changedKeys(keys ?? [...written.top.keys()], before, node.state.top)
        before = node.state.top
        // polkadot.js fills in a key that is left out from a cache, which can be stale. So every key is sent.
        if (changed.length > 0) sink.notify({ block: node.head.hash, changes: [...entries(before, keys ?? changed)] })
      })
    },
  }),
}
