/** An itemized page is its items in a row, each behind its length in two bytes. */
import { concatBytes, encode, u16 } from '../../runtime'
import type { ItemAction } from './types'

const HEADER_BYTES = 2

/** Undefined if the data ends inside an item. */
export function splitItems(data: Uint8Array): Uint8Array[] | undefined {
  const view = new DataView(data.buffer, data.byteOffset, data.length)
  const items: Uint8Array[] = []
  for (let end = 0; end < data.length;) {
    const start = end + HEADER_BYTES
    if (start > data.length) return undefined
    end = start + view.getUint16(end, true)
    if (end > data.length) return undefined
    items.push(data.subarray(start, end))
  }
  return items
}

export function joinItems(items: readonly Uint8Array[]): Uint8Array {
  return concatBytes(items.flatMap((item) => [encode(u16, item.length), item]))
}

/** Indices are those from before any action. Undefined if one to delete is not there, or is named twice. */
export function applyActions(items: readonly Uint8Array[], actions: readonly ItemAction[]): Uint8Array[] | undefined {
  const kept = new Map(items.entries())
  const added: Uint8Array[] = []
  for (const action of actions) {
    if (action.type === 'Add') added.push(action.value.data)
    else if (!kept.delete(action.value.index)) return undefined
  }
  return [...kept.values(), ...added]
}

/** How many bytes of items the actions add, which is what they are weighed by. */
export function addedBytes(actions: readonly ItemAction[]): number {
  return actions.reduce((sum, action) => sum + (action.type === 'Add' ? action.value.data.length : 0), 0)
}
