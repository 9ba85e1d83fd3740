import { alias, option, saturatingSub, struct, type Type, type TypeParameter, u32, u64 } from '../../../core'
import type { QueueFootprint } from '../../../runtime/parachains'

export const PageIndex = alias('PageIndex', u32)

/** The pages of one queue. Those from `begin` up to `end` are ready. Earlier ones that remain are stale. */
export interface Book<Origin> {
  readonly begin: number
  readonly end: number
  /** Of the pages in storage, ready or stale. */
  readonly count: number
  readonly readyNeighbours?: Neighbours<Origin> | undefined
  readonly messageCount: bigint
  readonly size: bigint
}

export interface Neighbours<Origin> {
  readonly prev: Origin
  readonly next: Origin
}

export function bookType<Origin>(origin: TypeParameter<Origin>): Type<Book<Origin>> {
  const params = { MessageOrigin: origin }
  const neighbours = struct({ path: 'pallet_message_queue::Neighbours', params }, { prev: origin, next: origin })
  return struct(
    { path: 'pallet_message_queue::BookState', params },
    {
      begin: PageIndex,
      end: PageIndex,
      count: PageIndex,
      readyNeighbours: option(neighbours),
      messageCount: u64,
      size: u64,
    },
  )
}

export const EMPTY_BOOK: Book<never> = {
  begin: 0,
  end: 0,
  count: 0,
  readyNeighbours: undefined,
  messageCount: 0n,
  size: 0n,
}

export function readyPages({ begin, end }: Book<unknown>): number {
  return Math.max(end - begin, 0)
}

export function footprintOf(book: Book<unknown>): QueueFootprint {
  return {
    pages: book.count,
    readyPages: readyPages(book),
    messages: Number(book.messageCount),
    bytes: Number(book.size),
  }
}

export function withoutMessages<Origin>(book: Book<Origin>, messages: number, bytes: number): Book<Origin> {
  return {
    ...book,
    messageCount: saturatingSub(book.messageCount, BigInt(messages)),
    size: saturatingSub(book.size, BigInt(bytes)),
  }
}

/** The stale pages before this one may be reaped. The further a queue is over `maxStale`, the fewer are spared. */
export function firstSparedPage(book: Book<unknown>, maxStale: number): number {
  const excess = book.count - readyPages(book) - maxStale
  return excess > 0 ? book.begin - Math.max(Math.floor(maxStale ** 2 / excess), maxStale) : 0
}
