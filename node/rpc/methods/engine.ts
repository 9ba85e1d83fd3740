/** Substrate's manual sealing. */
import { bool, Hash, option, RpcError } from '../../../core'
import { ConflictsWithFinal } from '../../errors'
import type { Node } from '../../node'
import type { StoredBlock } from '../../store'
import { unknownBlock } from '../errors'
import { anyJson, type Method, method } from '../method'

function orConflict<T>(code: number, prefix: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof ConflictsWithFinal ? new RpcError(code, `${prefix}: ${error.message}`) : error
  }
}

function parentAt(node: Node, hash: Hash | undefined): StoredBlock {
  const parent = hash === undefined ? node.head : node.blocks.byHash(hash)
  if (!parent) throw new RpcError(13_000, `Supplied parent_hash: ${hash} doesn't exist in chain`)
  return parent
}

export const engineHandlers: Readonly<Record<string, Method>> = {
  engine_createBlock: method(
    { createEmpty: bool, finalize: bool, parentHash: option(Hash) },
    ({ createEmpty, finalize, parentHash }, node) => {
      const options = { parent: parentAt(node, parentHash), finalize, unlessEmpty: !createEmpty }
      const sealed = orConflict(14_000, 'Consensus Error', () => node.seal(options))
      if (!sealed) {
        throw new RpcError(
          12_000,
          'Transaction pool is empty, set create_empty to true, if you want to create empty blocks',
        )
      }
      const { hash } = sealed.block
      const flags = {
        header_only: false,
        clear_justification_requests: false,
        needs_justification: false,
        bad_justification: false,
      }
      return { hash, aux: { ...flags, is_new_best: hash === node.head.hash }, proof_size: 0 }
    },
  ),

  engine_finalizeBlock: method({ hash: Hash, justification: anyJson }, ({ hash, justification }, node) => {
    const block = node.blocks.byHash(hash)
    if (!block) throw new RpcError(16_000, `Finalization Error: ${unknownBlock(hash)}`)
    orConflict(16_000, 'Finalization Error', () => node.finalize(block))
    if (justification) node.events.emit('notice', `The justification of block #${block.number} is not kept.`)
    return true
  }),
}
