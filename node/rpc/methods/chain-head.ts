import {
  bool,
  encode,
  Hash,
  Header,
  hexBytes,
  itemPrefix,
  OpaqueBytes,
  option,
  RpcError,
  text,
  toHex,
  type Value,
  vec,
} from '../../../core'
import type { Node } from '../../node'
import type { StoredBlock } from '../../store'
import { anyJson, type Client, type Handlers, method, perOwner, subscription } from '../method'
import { readParams } from '../params'
import { inOneStep, Job, type Steps } from '../permits'
import { Follow } from './follow'
import type { Progress } from './operations'
import { callRuntime, runtimeJob } from './runtime'
import { answers, type Found, isOpenEnded, Query, trieOf } from './storage-queries'

/** After so much of an answer, a client has to ask for more. */
const PAGE = { items: 1000, digits: 1_000_000 }

const LIMIT_REACHED = { result: 'limitReached' }

const followsOf = perOwner<Client, Map<string, Follow>>(() => new Map())
const followSubscription = text
const target = { followSubscription, hash: Hash }

function start(node: Node, follow: Follow, block: StoredBlock, size: number, next: () => Job<Progress>): object {
  if (follow.operations.room < Math.max(size, 1)) return LIMIT_REACHED
  return { result: 'started', operationId: follow.operations.start(size, node.blocks.pin(block), next) }
}

function* page(found: Iterator<Found>, isPaged: boolean): Steps<Progress> {
  const items: Found[] = []
  let digits = 0
  for (let next = found.next(); !next.done; next = found.next()) {
    items.push(next.value)
    digits += next.value.key.length + (next.value.value?.length ?? 0)
    if (isPaged && (items.length >= PAGE.items || digits >= PAGE.digits)) {
      return { events: [{ event: 'operationStorageItems', items }], more: true }
    }
    yield
  }
  const done = { event: 'operationStorageDone' }
  return { events: items.length > 0 ? [{ event: 'operationStorageItems', items }, done] : [done] }
}

function isAccountRead({ type, key }: Value<typeof Query>): boolean {
  return type === 'value' && key.startsWith(itemPrefix('System', 'Account'))
}

export const chainHeadHandlers: Handlers = {
  chainHead_v1_follow: subscription({
    params: { withRuntime: bool },
    notification: 'chainHead_v1_followEvent',
    unsubscribe: ['chainHead_v1_unfollow'],
    unsubscribed: () => null,
    start({ withRuntime }, node, sink, client) {
      const follows = followsOf(client)
      if (follows.size >= client.limits.follows) {
        throw new RpcError(
          -32800,
          'Maximum number of chainHead_follow has been reached',
          `Exceeded max limit of ${client.limits.follows}`,
        )
      }
      const follow = new Follow(node, sink, client, withRuntime)
      follows.set(sink.id, follow)
      return () => {
        follows.delete(sink.id)
        follow.close()
      }
    },
  }),

  chainHead_v1_header: method(target, ({ followSubscription, hash }, _, client) => {
    const block = followsOf(client).get(followSubscription)?.pinned(hash)
    return block && toHex(encode(Header, block.header))
  }),

  chainHead_v1_body: method(target, ({ followSubscription, hash }, node, client) => {
    const follow = followsOf(client).get(followSubscription)
    if (!follow) return LIMIT_REACHED
    const block = follow.pinned(hash)
    const read = (): Progress => ({ events: [{ event: 'operationBodyDone', value: block.body.extrinsics.map(toHex) }] })
    return start(node, follow, block, 1, () => new Job('bulk', 0, inOneStep(read)))
  }),

  chainHead_v1_call: method({ ...target, function: text, callParameters: OpaqueBytes }, (params, node, client) => {
    const follow = followsOf(client).get(params.followSubscription)
    if (!follow) return LIMIT_REACHED
    const block = follow.pinned(params.hash)
    if (!follow.withRuntime)
      throw new RpcError(-32802, 'The follow subscription was started with withRuntime set to false')
    return start(node, follow, block, 1, () =>
      runtimeJob(params.function, params.callParameters, () => {
        const output = toHex(callRuntime(node, node.stateOf(block), params.function, params.callParameters))
        return { events: [{ event: 'operationCallDone', output }] }
      }),
    )
  }),

  chainHead_v1_storage: method(
    { ...target, items: vec(Query), childTrie: option(hexBytes) },
    (params, node, client) => {
      const follow = followsOf(client).get(params.followSubscription)
      if (!follow) return LIMIT_REACHED
      const block = follow.pinned(params.hash)
      const queries = params.items.slice(0, follow.operations.room)
      // This is how dedot reads its nonce. It then sends nothing until the last final block has a parent.
      if (block.number === 0 && queries.some(isAccountRead)) node.sealer.leaveGenesis()
      const isPaged = queries.some(isOpenEnded)
      let found: Iterator<Found> | undefined
      const started = start(node, follow, block, queries.length, () => {
        found ??= answers(trieOf(node.stateOf(block), params.childTrie), queries)
        return new Job('bulk', isPaged ? 1 : 0, page(found, isPaged))
      })
      return started === LIMIT_REACHED ? started : { ...started, discardedItems: params.items.length - queries.length }
    },
  ),

  chainHead_v1_continue: method({ followSubscription, operationId: text }, (params, _, client) =>
    followsOf(client).get(params.followSubscription)?.operations.continue(params.operationId),
  ),

  chainHead_v1_stopOperation: method({ followSubscription, operationId: text }, (params, _, client) =>
    followsOf(client).get(params.followSubscription)?.operations.stop(params.operationId),
  ),

  chainHead_v1_unpin: method(
    { followSubscription, hashOrHashes: anyJson },
    ({ followSubscription, hashOrHashes }, _, client) => {
      const { hashes } = readParams({ hashes: vec(Hash) }, [
        Array.isArray(hashOrHashes) ? hashOrHashes : [hashOrHashes],
      ])
      followsOf(client).get(followSubscription)?.unpin(hashes)
    },
  ),
}
