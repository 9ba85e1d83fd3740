import type { EventRecord } from '@polkadot/types/interfaces'
import type { Registry } from '@polkadot/types/types'
import type { Engine } from '../../../core'
import type { Node, StoredBlock } from '../../../node'
import { polkadotJsRegistry } from '../../../testing/chain'

const registries = new WeakMap<Engine, Registry>()

/** Each event of a block as the text that Zombienet holds a pattern against, which is polkadot.js's spelling of it. */
export function eventTexts(node: Node, block: StoredBlock): { name: string; text: string }[] {
  if (block.number === 0) return []
  const state = node.stateOf(node.blocks.parentOf(block))
  const engine = node.engineAt(state)
  if (!registries.has(engine)) registries.set(engine, polkadotJsRegistry(node, state))
  const records = registries.get(engine)?.createType('Vec<FrameSystemEventRecord>', block.body.events)
  return (records as unknown as EventRecord[]).map(({ phase, event: { section, method, meta, data, typeDef } }) => {
    const fields = data.map((value, at) => `${typeDef[at]?.type};${value.toString()}`)
    const name = `${section} : ${method}`
    return { name, text: `${name} :: phase=${phase.toString()}\n${meta.docs.toString()}${fields.join('')}` }
  })
}
