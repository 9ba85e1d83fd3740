/**
 * A page holds messages one after another in its heap. Each has a header: its length in four bytes, then a byte that
 * says whether it was processed.
 */
import { boundedBytes, concatBytes, copyBytes, NO_BYTES, struct, u32, type Value } from '../../../core'

const LENGTH_BYTES = 4
export const HEADER_BYTES = LENGTH_BYTES + 1

/** `remaining` counts the unprocessed messages. `first` is the offset of the next in turn, and `last` of the newest. */
export const Page = struct(
  { path: 'pallet_message_queue::Page', params: { Size: u32, HeapSize: undefined } },
  { remaining: u32, remainingSize: u32, firstIndex: u32, first: u32, last: u32, heap: boundedBytes() },
)
export type Page = Value<typeof Page>

export const EMPTY_PAGE: Page = { remaining: 0, remainingSize: 0, firstIndex: 0, first: 0, last: 0, heap: NO_BYTES }

export interface Item {
  readonly index: number
  readonly offset: number
  readonly isProcessed: boolean
  readonly message: Uint8Array
}

/** Undefined past the end of the heap, or where the heap is corrupt. */
function itemAt({ heap }: Page, index: number, offset: number): Item | undefined {
  const start = offset + HEADER_BYTES
  if (start > heap.length) return undefined
  const header = new DataView(heap.buffer, heap.byteOffset + offset, HEADER_BYTES)
  const end = start + header.getUint32(0, true)
  const flag = header.getUint8(LENGTH_BYTES)
  if (end > heap.length || flag > 1) return undefined
  return { index, offset, isProcessed: flag === 1, message: copyBytes(heap, start, end) }
}

function offsetAfter({ offset, message }: Item): number {
  return offset + HEADER_BYTES + message.length
}

export function itemsOf(page: Page): Item[] {
  const items: Item[] = []
  for (let item = itemAt(page, 0, 0); item; item = itemAt(page, items.length, offsetAfter(item))) items.push(item)
  return items
}

export function itemInTurn(page: Page): Item | undefined {
  return page.first <= page.last ? itemAt(page, page.firstIndex, page.first) : undefined
}

export function withMessage(page: Page, message: Uint8Array): Page {
  const header = new Uint8Array(HEADER_BYTES)
  new DataView(header.buffer).setUint32(0, message.length, true)
  return {
    ...page,
    remaining: page.remaining + 1,
    remainingSize: page.remainingSize + message.length,
    last: page.heap.length,
    heap: concatBytes([page.heap, header, message]),
  }
}

export function withTurnAfter(page: Page, item: Item): Page {
  return { ...page, firstIndex: item.index + 1, first: offsetAfter(item) }
}

export function withProcessed(page: Page, item: Item): Page {
  if (item.isProcessed) return page
  const heap = copyBytes(page.heap)
  heap[item.offset + LENGTH_BYTES] = 1
  return {
    ...page,
    remaining: Math.max(page.remaining - 1, 0),
    remainingSize: Math.max(page.remainingSize - item.message.length, 0),
    heap,
  }
}
