import type { MessageQueues, QueueFootprint } from '../../../runtime/parachains'
import { type Book, footprintOf, readyPages, withoutMessages } from './book'
import type { MessageQueueConfig } from './config'
import type { QueueContext } from './declaration'
import { EMPTY_PAGE, HEADER_BYTES, type Item, type Page, withMessage, withProcessed } from './page'
import type { ReadyRing } from './ring'

/** Keeps pages, books and the ring in step. It holds nothing between calls, since a running message may enqueue more. */
export class Queues<Origin> implements MessageQueues<Origin> {
  readonly maxMessageLength: number

  constructor(
    readonly pallet: QueueContext<Origin>,
    readonly config: MessageQueueConfig<Origin>,
    readonly ring: ReadyRing<Origin>,
  ) {
    this.maxMessageLength = config.heapSize - HEADER_BYTES
    if (this.maxMessageLength < 1) throw new TypeError(`the heap size must be over ${HEADER_BYTES}`)
  }

  enqueue(origin: Origin, messages: readonly Uint8Array[]): void {
    const tooLong = messages.find(({ length }) => length > this.maxMessageLength)
    if (tooLong) {
      throw new RangeError(`a message of ${tooLong.length} bytes is over the limit of ${this.maxMessageLength}`)
    }
    for (const message of messages) this.#append(origin, message)
    this.reportChange(origin)
  }

  sweep(origin: Origin): void {
    if (this.pallet.storage.BookStateFor.has(origin)) this.beginAt(origin, this.book(origin).end)
  }

  footprint(origin: Origin): QueueFootprint {
    return footprintOf(this.book(origin))
  }

  book(origin: Origin): Book<Origin> {
    return this.pallet.storage.BookStateFor.get(origin)
  }

  reportChange(origin: Origin): void {
    this.config.onQueueChanged?.(origin, this.footprint(origin))
  }

  /** Ends the turn of the pages before `index`. A queue with no ready page leaves the ring. */
  beginAt(origin: Origin, index: number): void {
    const book = this.book(origin)
    this.pallet.storage.BookStateFor.set(origin, { ...book, begin: Math.max(book.begin, index) })
    if (index >= book.end) this.ring.leave(origin)
  }

  changePage(origin: Origin, index: number, change: (page: Page) => Page): void {
    const { Pages } = this.pallet.storage
    const page = Pages.get(origin, index)
    if (page) Pages.set(origin, index, change(page))
  }

  markProcessed(origin: Origin, index: number, item: Item): void {
    this.changePage(origin, index, (page) => withProcessed(page, item))
    this.pallet.storage.BookStateFor.set(origin, withoutMessages(this.book(origin), 1, item.message.length))
  }

  /** Says whether the page had no message left, and so was removed. */
  removeIfDone(origin: Origin, index: number): boolean {
    const page = this.pallet.storage.Pages.get(origin, index)
    if (page?.remaining !== 0) return false
    this.removePage(origin, index, page)
    return true
  }

  removePage(origin: Origin, index: number, page: Page): void {
    const { Pages, BookStateFor } = this.pallet.storage
    const book = withoutMessages(this.book(origin), page.remaining, page.remainingSize)
    Pages.remove(origin, index)
    BookStateFor.set(origin, { ...book, count: Math.max(book.count - 1, 0) })
  }

  #append(origin: Origin, message: Uint8Array): void {
    const { Pages, BookStateFor } = this.pallet.storage
    if (!this.book(origin).readyNeighbours) this.ring.join(origin)
    const book = this.book(origin)
    const last = readyPages(book) > 0 ? Pages.get(origin, book.end - 1) : undefined
    const fits = last !== undefined && last.heap.length + message.length <= this.maxMessageLength
    const added = fits ? 0 : 1
    Pages.set(origin, book.end + added - 1, withMessage(fits ? last : EMPTY_PAGE, message))
    BookStateFor.set(origin, {
      ...book,
      end: book.end + added,
      count: book.count + added,
      messageCount: book.messageCount + 1n,
      size: book.size + BigInt(message.length),
    })
  }
}
