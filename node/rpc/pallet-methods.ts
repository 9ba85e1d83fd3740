import { type Fields, Hash, option, RpcError, type RpcMethod, type RpcNode, toJson } from '../../runtime'
import type { Node } from '../node'
import { unknownBlock } from './errors'
import { readParams } from './params'

/** Runs an RPC method that a pallet declares: JSON in, JSON out. */
export function callPalletMethod(node: Node, name: string, params: unknown): unknown {
  const { params: fields = {}, at } = node.runtime.rpc[name] as RpcMethod
  const blockField: Fields = at ? { at: at === 'required' ? Hash : option(Hash) } : {}
  const read = readParams({ ...fields, ...blockField }, params, node.runtime.scope)
  const hash = (read as { at?: Hash }).at
  const block = at && hash ? node.blocks.byHash(hash) : node.head
  if (!block) throw new RpcError(1, 'Api Error', unknownBlock(hash as Hash))

  const state = node.stateOf(block)
  const runtime = node.runtimes.at(state)
  const method = runtime.rpc[name]
  if (!method) throw new RpcError(1, 'Api Error', `the runtime of block ${hash} has no ${name}`)
  const services: RpcNode = { poolTags: () => node.pool.tags(), nextNonce: (who) => node.pool.nextNonce(who) }
  const args = runtime === node.runtime ? read : readParams({ ...method.params, ...blockField }, params, runtime.scope)
  return runtime.read(state, () => toJson(method.returns, method.handler(args, services), runtime.scope))
}
