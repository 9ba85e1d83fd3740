import { DigestItem, encode, type Hash, type Header, option, RpcError, toHex, u128, U32_MAX } from '../../../core'
import type { Node } from '../../node'
import type { StoredBlock } from '../../store'
import { anyJson, type Handlers, method, subscription, type Subscription } from '../method'
import { readParams } from '../params'
import { Job, weightOfItems } from '../permits'
import { at, findBlock, listen } from './common'
import { collecting } from './storage'

function headerJson({ parentHash, number, stateRoot, extrinsicsRoot, digest }: Header): unknown {
  const logs = digest.logs.map((log) => toHex(encode(DigestItem, log)))
  return { parentHash, number: `0x${number.toString(16)}`, stateRoot, extrinsicsRoot, digest: { logs } }
}

function blockHash(node: Node, json: unknown): Hash | null {
  const { number } = readParams({ number: option(u128) }, [json])
  if (number === undefined) return node.head.hash
  if (number > U32_MAX) throw new RpcError(3001, `\`${number}\` > u32::MAX, the max block number is u32.`)
  if (number === 0n) return node.blocks.genesisHash
  return node.blocks.byNumber(Number(number))?.hash ?? null
}

function heads(
  event: 'imported' | 'head' | 'finalized',
  names: Pick<Subscription, 'notification' | 'unsubscribe' | 'aliases'>,
): Subscription {
  return subscription({
    ...names,
    params: {},
    start(_params, node, sink) {
      const announce = ({ header }: StoredBlock): void => sink.notify(headerJson(header))
      announce(event === 'finalized' ? node.blocks.finalized : node.head)
      if (event !== 'finalized') return listen(node, event, announce)
      return listen(node, event, (blocks) => blocks.forEach(announce))
    },
  })
}

export const chainHandlers: Handlers = {
  chain_getHeader: method({ hash: at }, ({ hash }, node) => {
    const block = findBlock(node, hash)
    return block && headerJson(block.header)
  }),

  chain_getBlock: method({ hash: at }, ({ hash }, node) => {
    const block = findBlock(node, hash)
    if (!block) return null
    return {
      block: { header: headerJson(block.header), extrinsics: block.body.extrinsics.map(toHex) },
      justifications: null,
    }
  }),

  chain_getBlockHash: method(
    { hash: anyJson },
    ({ hash: numbers }, node, client) => {
      if (!Array.isArray(numbers)) return blockHash(node, numbers)
      function* hashes(): Generator<Hash | null> {
        for (const each of numbers as unknown[]) yield blockHash(node, each)
      }
      return new Job('bulk', weightOfItems(numbers.length), collecting(client, hashes()))
    },
    'chain_getHead',
  ),

  chain_getFinalizedHead: method({}, (_, node) => node.blocks.finalized.hash, 'chain_getFinalisedHead'),

  chain_subscribeAllHeads: heads('imported', {
    notification: 'chain_allHead',
    unsubscribe: ['chain_unsubscribeAllHeads'],
  }),

  chain_subscribeNewHeads: heads('head', {
    aliases: ['chain_subscribeNewHead', 'subscribe_newHead'],
    notification: 'chain_newHead',
    unsubscribe: ['chain_unsubscribeNewHeads', 'chain_unsubscribeNewHead', 'unsubscribe_newHead'],
  }),

  chain_subscribeFinalizedHeads: heads('finalized', {
    aliases: ['chain_subscribeFinalisedHeads'],
    notification: 'chain_finalizedHead',
    unsubscribe: ['chain_unsubscribeFinalizedHeads', 'chain_unsubscribeFinalisedHeads'],
  }),
}
