import { encode, equalBytes, type Type } from '../../../core'
import type { Neighbours } from './book'
import type { QueueContext } from './declaration'

/** The queues that have ready pages form a ring, linked through their books. Servicing starts at its head. */
export class ReadyRing<Origin> {
  constructor(
    private readonly storage: QueueContext<Origin>['storage'],
    private readonly originType: Type<Origin>,
  ) {}

  isSame(left: Origin | undefined, right: Origin): boolean {
    return left !== undefined && equalBytes(encode(this.originType, left), encode(this.originType, right))
  }

  after(origin: Origin): Origin | undefined {
    return this.#neighbours(origin)?.next
  }

  /** Puts a queue last, just before the head. */
  join(origin: Origin): void {
    const head = this.storage.ServiceHead.get()
    const tail = head === undefined ? undefined : this.#neighbours(head)?.prev
    if (head === undefined || tail === undefined) {
      this.storage.ServiceHead.set(origin)
      return this.#place(origin, { prev: origin, next: origin })
    }
    this.#relink(head, { prev: origin })
    this.#relink(tail, { next: origin })
    this.#place(origin, { prev: tail, next: head })
  }

  leave(origin: Origin): void {
    const { ServiceHead } = this.storage
    const neighbours = this.#neighbours(origin)
    if (!neighbours) return
    const { prev, next } = neighbours
    this.#place(origin, undefined)
    if (this.isSame(next, origin)) return ServiceHead.remove()
    this.#relink(next, { prev })
    this.#relink(prev, { next })
    if (this.isSame(ServiceHead.get(), origin)) ServiceHead.set(next)
  }

  /** Returns the head and moves it on, so that every queue gets to be first. */
  turn(): Origin | undefined {
    const head = this.storage.ServiceHead.get()
    const next = head === undefined ? undefined : this.after(head)
    if (next === undefined) return undefined
    this.storage.ServiceHead.set(next)
    return head
  }

  #neighbours(origin: Origin): Neighbours<Origin> | undefined {
    return this.storage.BookStateFor.get(origin).readyNeighbours
  }

  #relink(origin: Origin, link: Partial<Neighbours<Origin>>): void {
    const neighbours = this.#neighbours(origin)
    if (neighbours) this.#place(origin, { ...neighbours, ...link })
  }

  #place(origin: Origin, readyNeighbours: Neighbours<Origin> | undefined): void {
    const { BookStateFor } = this.storage
    BookStateFor.set(origin, { ...BookStateFor.get(origin), readyNeighbours })
  }
}
