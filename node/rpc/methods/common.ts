import { alsoNamed, Hash, option, type State } from '../../../core'
import type { Node, NodeEvents } from '../../node'
import type { StoredBlock } from '../../store'
import { stateError, unknownBlock } from '../errors'

/** The last parameter of most reads: a block, which is the head unless given. */
export const at = option(Hash)

/** The same, where Substrate names it `hash`. */
export const hash = alsoNamed(at, 'at')

export function findBlock(node: Node, hash: Hash | undefined): StoredBlock | undefined {
  return hash === undefined ? node.head : node.blocks.byHash(hash)
}

export function blockAt(node: Node, hash: Hash | undefined): StoredBlock {
  const block = findBlock(node, hash)
  if (!block) throw stateError(unknownBlock(hash as Hash))
  return block
}

export function stateAt(node: Node, hash: Hash | undefined): State {
  return node.stateOf(blockAt(node, hash))
}

/** Returns the function that stops listening. */
export function listen<Name extends keyof NodeEvents>(
  node: Node,
  name: Name,
  listener: (...args: NodeEvents[Name]) => void,
): () => void {
  node.events.on(name, listener as never)
  return () => void node.events.off(name, listener as never)
}
