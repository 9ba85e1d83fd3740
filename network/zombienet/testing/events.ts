import type { EventRecord } from '@polkadot/types/interfaces'
import type { Registry } from '@polkadot/types/types'
import { type Node, polkadotJsRegistry, type StoredBlock } from '../../../node'
import type { Runtime } from '../../../runtime'

const registries = new WeakMap<Runtime, Registry>()

/** Each event of a block as the text that Zombienet holds a pattern against, which is polkadot.js's spelling of it. */
export function eventTexts(node: Node, block: StoredBlock): { name: string; text: string }[] {
  if (block.number === 0) return []
  const state = node.stateOf(node.blocks.parentOf(block))
  const runtime = node.runtimes.at(state)
  if (!registries.has(runtime)) registries.set(runtime, polkadotJsRegistry(node, state))
  const records = registries.get(runtime)?.createType('Vec<FrameSystemEventRecord>', block.body.events)
  return (records as unknown as EventRecord[]).map(({ phase, event: { section, method, meta, data, typeDef } }) => {
    const fields = data.map((value, at) => `${typeDef[at]?.type};${value.toString()}`)
    const name = `${section} : ${method}`
    return { name, text: `${name} :: phase=${phase.toString()}\n${meta.docs.toString()}${fields.join('')}` }
  })
}
