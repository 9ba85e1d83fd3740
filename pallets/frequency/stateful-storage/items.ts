/** An itemized page is its items in a row, each behind a header that has its length. */
import { CodecError, concatBytes, encode, Reader, type Type } from '../../../core'
import type { ItemAction } from './types'

export interface ItemFormat<Header> {
  readonly header: Type<Header>
  headerFor(length: number, schemaId: number): Header
  /** It may fail, to refuse the item. */
  lengthIn(header: Header): number
}

export interface Item<Header> {
  readonly header: Header
  readonly payload: Uint8Array
}

/** Undefined if the data is not a row of whole items. */
export function splitItems<Header>(format: ItemFormat<Header>, data: Uint8Array): Item<Header>[] | undefined {
  const reader = new Reader(data)
  const items: Item<Header>[] = []
  try {
    while (reader.remaining > 0) {
      const header = format.header.read(reader)
      items.push({ header, payload: reader.view(format.lengthIn(header)) })
    }
    return items
  } catch (error) {
    if (error instanceof CodecError) return undefined
    throw error
  }
}

export function joinItems<Header>(format: ItemFormat<Header>, items: readonly Item<Header>[]): Uint8Array {
  return concatBytes(items.flatMap(({ header, payload }) => [encode(format.header, header), payload]))
}

/** Indices are those from before any action. Undefined if one to delete is not there, or is named twice. */
export function applyActions<Header>(
  format: ItemFormat<Header>,
  items: readonly Item<Header>[],
  { schemaId, actions }: { readonly schemaId: number; readonly actions: readonly ItemAction[] },
): Item<Header>[] | undefined {
  const kept = new Map(items.entries())
  const added: Uint8Array[] = []
  for (const action of actions) {
    if (action.type === 'Add') added.push(action.value.data)
    else if (!kept.delete(action.value.index)) return undefined
  }
  return [
    ...kept.values(),
    ...added.map((payload) => ({ header: format.headerFor(payload.length, schemaId), payload })),
  ]
}

/** How many bytes of items the actions add, which is what they are weighed by. */
export function addedBytes(actions: readonly ItemAction[]): number {
  return actions.reduce((sum, action) => sum + (action.type === 'Add' ? action.value.data.length : 0), 0)
}
