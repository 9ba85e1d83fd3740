import {
  encode,
  type Fields,
  type FieldValues,
  Hash,
  Header,
  hexBytes,
  OpaqueBytes,
  option,
  text,
  toHex,
  trieDifferences,
  u32,
  type Value,
  vec,
} from '../../../core'
import type { Node } from '../../node'
import { rpcErrorOf, stateError } from '../errors'
import { type Handlers, method, subscription, type Subscription } from '../method'
import { Job, type Steps, weightOfItems } from '../permits'
import { blockAt } from './common'
import { callRuntime, runtimeJob } from './runtime'
import { answers, object, oneOf, Query, shown, trieOf } from './storage-queries'

/** A subscription that sends each of some results, as fast as its client reads them, and then ends. */
function stream<Params extends Fields>(
  name: 'storage' | 'storageDiff',
  params: Params,
  results: (params: FieldValues<Params>, node: Node) => Iterable<object | undefined>,
): Subscription {
  return subscription({
    params,
    notification: `archive_v1_${name}Event`,
    unsubscribe: [name === 'storage' ? 'archive_v1_stopStorage' : 'archive_v1_stopStorageDiff'],
    unsubscribed: () => null,
    start(values, node, sink, client) {
      function* send(): Steps<object> {
        for (const result of results(values, node)) {
          if (result) sink.notify({ event: name, ...result })
          yield client.drained()
        }
        return { event: `${name}Done` }
      }
      const ending = new AbortController()
      void Promise.resolve(client.service.run(new Job('bulk', weightOfItems(Infinity) / 2, send()), ending.signal))
        .catch((cause: unknown) => ({ event: `${name}Error`, error: rpcErrorOf(cause).message }))
        .then((last) => {
          sink.notify(last)
          sink.end()
        })
      return () => ending.abort()
    },
  })
}

const DiffQuery = object({ key: option(hexBytes), returnType: oneOf('value', 'hash'), childTrieKey: option(hexBytes) })
const EVERYTHING: readonly Value<typeof DiffQuery>[] = [{ returnType: 'value' }]

export const archiveHandlers: Handlers = {
  archive_v1_genesisHash: method({}, (_, node) => node.blocks.genesisHash),

  archive_v1_finalizedHeight: method({}, (_, node) => node.blocks.finalized.number),

  archive_v1_hashByHeight: method({ height: u32 }, ({ height }, { blocks }) => {
    const rivals = blocks.sideBlocksAt(height).filter((block) => blocks.buildsOnFinalized(block))
    return [...blocks.range(height, height), ...rivals].map(({ hash }) => hash)
  }),

  archive_v1_header: method({ hash: Hash }, ({ hash }, node) => {
    const block = node.blocks.byHash(hash)
    return block && toHex(encode(Header, block.header))
  }),

  archive_v1_body: method({ hash: Hash }, ({ hash }, node) => node.blocks.byHash(hash)?.body.extrinsics.map(toHex)),

  archive_v1_call: method({ hash: Hash, function: text, callParameters: OpaqueBytes }, (params, node) => {
    const block = node.blocks.byHash(params.hash)
    if (!block) return null
    return runtimeJob(params.function, params.callParameters, () => {
      try {
        return {
          success: true,
          value: toHex(callRuntime(node, node.stateOf(block), params.function, params.callParameters)),
        }
      } catch (cause) {
        return { success: false, error: rpcErrorOf(cause).message }
      }
    })
  }),

  archive_v1_storage: stream(
    'storage',
    { hash: Hash, items: vec(Query), childTrie: option(hexBytes) },
    function* ({ hash, items, childTrie }, node) {
      const trie = trieOf(node.stateOf(blockAt(node, hash)), childTrie)
      for (const query of items) {
        for (const found of answers(trie, [query])) yield { ...found, childTrieKey: childTrie }
        yield undefined
      }
    },
  ),

  archive_v1_storageDiff: stream(
    'storageDiff',
    { hash: Hash, items: option(vec(DiffQuery)), previousHash: option(Hash) },
    function* ({ hash, items, previousHash }, node) {
      const block = blockAt(node, hash)
      if (block.number === node.blocks.first.number && !previousHash) throw stateError('the first block has no parent')
      const [before, after] = [blockAt(node, previousHash ?? block.header.parentHash).state, node.stateOf(block)]
      for (const { key: prefix, returnType, childTrieKey } of items?.length ? items : EVERYTHING) {
        for (const { key, old, new: now } of trieDifferences(
          trieOf(before, childTrieKey),
          trieOf(after, childTrieKey),
          prefix,
        )) {
          const type = old && now ? 'modified' : now ? 'added' : 'deleted'
          // As in Substrate, a deleted entry shows what it held.
          yield { ...shown(key, (now ?? old) as Uint8Array, returnType === 'hash'), type, childTrieKey }
        }
        yield undefined
      }
    },
  ),
}
