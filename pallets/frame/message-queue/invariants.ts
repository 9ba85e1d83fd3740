import { ensureInvariant } from '../../../runtime'
import { type Book, readyPages } from './book'
import { itemsOf } from './page'
import type { Queues } from './queues'

const total = (numbers: readonly number[]): number => numbers.reduce((sum, each) => sum + each, 0)

function checkBook<Origin>({ pallet, config }: Queues<Origin>, origin: Origin, book: Book<Origin>): void {
  const { Pages } = pallet.storage
  ensureInvariant(book.begin <= book.end, 'a book begins after its end')
  ensureInvariant(
    readyPages(book) > 0 === (book.readyNeighbours !== undefined),
    'a queue must be in the ring just while it is ready',
  )
  for (let index = book.begin; index < book.end; index++) {
    ensureInvariant((Pages.get(origin, index)?.remaining ?? 0) > 0, 'a ready page is missing or has no messages')
  }
  const pages = [...Pages.values(origin)]
  for (const page of pages) {
    const sizes = itemsOf(page).flatMap(({ isProcessed, message }) => (isProcessed ? [] : [message.length]))
    ensureInvariant(page.heap.length <= config.heapSize, 'a page is over the heap size')
    ensureInvariant(
      page.remaining === sizes.length && page.remainingSize === total(sizes),
      'a page miscounts its messages',
    )
  }
  ensureInvariant(book.count === pages.length, 'a book miscounts its pages')
  ensureInvariant(
    book.messageCount === BigInt(total(pages.map((page) => page.remaining))),
    'a book miscounts its messages',
  )
  ensureInvariant(book.size === BigInt(total(pages.map((page) => page.remainingSize))), 'a book miscounts its bytes')
}

function ringLength<Origin>(queues: Queues<Origin>): number {
  const head = queues.pallet.storage.ServiceHead.get()
  if (head === undefined) return 0
  let length = 0
  let origin: Origin = head
  // While every link has its link back, the walk cannot loop anywhere but through the head.
  do {
    const next = queues.ring.after(origin)
    if (next === undefined || !queues.ring.isSame(queues.book(next).readyNeighbours?.prev, origin)) {
      throw new Error('the ring of ready queues is broken')
    }
    origin = next
    length++
  } while (!queues.ring.isSame(origin, head))
  return length
}

export function checkInvariants<Origin>(queues: Queues<Origin>): void {
  const books = [...queues.pallet.storage.BookStateFor.entries()]
  for (const [[origin], book] of books) checkBook(queues, origin, book)
  const ready = books.filter(([, book]) => book.readyNeighbours)
  ensureInvariant(ringLength(queues) === ready.length, 'a ready queue cannot be reached from the service head')
}
