import type { Node, StoredBlock } from '../../../node'
import { EventRecord, isRecord, lowerFirst, toAddress, toHex, vec } from '../../../runtime'

const EventRecords = vec(EventRecord)

/** As polkadot.js would write it: bytes in hex, and an enum as an object with one key. */
function plain(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  if (ArrayBuffer.isView(value)) return toHex(value as Uint8Array)
  if (value instanceof Map) return [...value]
  return isRecord(value) && typeof value.type === 'string' ? { [lowerFirst(value.type)]: value.value ?? null } : value
}

/** Each event of a block as the text that patterns are held against: its names, its doc and its data. */
export function eventTexts(node: Node, block: StoredBlock): { name: string; text: string }[] {
  if (block.number === 0) return []
  const runtime = node.runtimes.at(node.blocks.parentOf(block).state)
  return runtime.decode(EventRecords, block.body.events).map(({ phase, event: { pallet, name, data } }) => {
    const json = JSON.stringify(data, plain) ?? ''
    // Any 32 bytes may be an account.
    const addresses = json
      .match(/0x[\da-f]{64}\b/g)
      ?.map((id) => toAddress(id as `0x${string}`, runtime.system.ss58Prefix))
    const doc = runtime.pallet(pallet).declaration.events?.[name]?.doc
    const heading = `${lowerFirst(pallet)} : ${name} :: phase=${JSON.stringify(phase, plain)}`
    return {
      name: `${pallet}.${name}`,
      text: [heading, `${pallet}.${name}`, doc, json, ...(addresses ?? [])].join('\n'),
    }
  })
}
