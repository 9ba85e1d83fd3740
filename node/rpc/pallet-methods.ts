import { type ChainRpcMethod, type Fields, Hash, option, RpcError, type RpcNode } from '../../core'
import type { Node } from '../node'
import { unknownBlock } from './errors'
import { readParams } from './params'

/** Runs one of the chain's own RPC methods: JSON in, JSON out. */
export function callPalletMethod(node: Node, name: string, params: unknown): unknown {
  const { params: fields, at } = node.engine.rpc[name] as ChainRpcMethod
  const blockField: Fields = at ? { at: at === 'required' ? Hash : option(Hash) } : {}
  const read = readParams({ ...fields, ...blockField }, params, node.engine.description.scope)
  const hash = (read as { at?: Hash }).at
  const block = at && hash ? node.blocks.byHash(hash) : node.head
  if (!block) throw new RpcError(1, 'Api Error', unknownBlock(hash as Hash))

  const state = node.stateOf(block)
  const engine = node.engineAt(state)
  const method = engine.rpc[name]
  if (!method) throw new RpcError(1, 'Api Error', `the runtime of block ${hash} has no ${name}`)
  const services: RpcNode = { poolTags: () => node.pool.tags(), nextNonce: (who) => node.pool.nextNonce(who) }
  const args =
    engine === node.engine ? read : readParams({ ...method.params, ...blockField }, params, engine.description.scope)
  return method.answer(state, args, services)
}
