/** A channel carries one message for each candidate, so many XCM are packed into a page, which goes as one. */
import { concatBytes, hashOf } from '../../../core'
import { loweredFeeFactor, type OutboundHrmpMessage, type ParaId, raisedFeeFactor } from '../../../runtime/parachains'
import { exponentialPrice, SendFailure, siblingId } from '../../../runtime/xcm'
import type { Route } from '../xcm-pallet'
import type { XcmpQueueConfig } from './config'
import type { XcmpContext } from './declaration'
import { FORMATS, type OutboundChannel, type Signal, SIGNALS } from './types'

const IDLE = { state: 'Ok', signalsExist: false, firstIndex: 0, lastIndex: 0 } as const

function isActive({ state, signalsExist, firstIndex, lastIndex }: OutboundChannel): boolean {
  return state === 'Suspended' || signalsExist || firstIndex < lastIndex
}

function pageIndices({ firstIndex, lastIndex }: OutboundChannel): number[] {
  return Array.from({ length: lastIndex - firstIndex }, (_, offset) => firstIndex + offset)
}

function refuse(reason: 'NoChannel' | 'TooBig' | 'TooManyChannels'): never {
  throw new SendFailure('Transport', reason)
}

export class Outbox {
  private readonly storage: XcmpContext['storage']

  constructor(
    private readonly pallet: XcmpContext,
    private readonly config: XcmpQueueConfig,
  ) {
    this.storage = pallet.storage
  }

  route(): Route<ParaId> {
    const rates = this.config.deliveryRates
    return {
      target: siblingId,
      price: (id, message) => (rates ? exponentialPrice(rates, this.storage.DeliveryFeeFactor.get(id), message) : []),
      enqueue: (id, message) => this.#send(id, message),
    }
  }

  /** Replaces any signal that waits. Returns false if too many channels are active. */
  signal(recipient: ParaId, signal: Signal): boolean {
    const isNoted = this.#store({ ...this.#status(recipient), signalsExist: true })
    if (isNoted) this.storage.SignalMessages.set(recipient, Uint8Array.of(FORMATS.signals, SIGNALS[signal]))
    return isNoted
  }

  obey(sender: ParaId, signal: Signal): void {
    this.#store({ ...this.#status(sender), state: signal === 'suspend' ? 'Suspended' : 'Ok' })
  }

  take(count: number): OutboundHrmpMessage[] {
    const taken: OutboundHrmpMessage[] = []
    const before = this.storage.OutboundXcmpStatus.get()
    const after = before.map((status) => this.#serve(status, taken, count)).filter(isActive)
    // Those that were served go to the back, so that the others get their turn.
    const served = Math.max(taken.length - (before.length - after.length), 0)
    this.storage.OutboundXcmpStatus.set([...after.slice(served), ...after.slice(0, served)])
    return taken.sort((left, right) => left.recipient - right.recipient)
  }

  #send(recipient: ParaId, message: Uint8Array): void {
    const { OutboundXcmpMessages: pages, DeliveryFeeFactor: factors } = this.storage
    const channel = this.config.channels().to(recipient) ?? refuse('NoChannel')
    const pageSize = Math.min(channel.maxMessageSize, this.config.maxPageSize)
    if (1 + message.length > pageSize) refuse('TooBig')

    const { firstIndex, lastIndex: end } = this.#status(recipient)
    const last = firstIndex < end ? pages.get(recipient, end - 1) : undefined
    const fits = last !== undefined && last.length + message.length <= pageSize
    const page = concatBytes([fits ? last : Uint8Array.of(FORMATS.xcm), message])
    const lastIndex = fits ? end : end + 1
    if (!this.#store({ ...this.#status(recipient), lastIndex })) refuse('TooManyChannels')
    pages.set(recipient, lastIndex - 1, page)

    const estimate = (lastIndex - firstIndex - 1) * pageSize + page.length
    if (estimate > channel.maxTotalSize / 2)
      factors.set(recipient, raisedFeeFactor(factors.get(recipient), message.length))
    this.pallet.emit('XcmpMessageSent', { messageHash: hashOf(message) })
  }

  /** Adds the channel's next page to `taken` if there is room for it, and returns the channel's new status. */
  #serve(status: OutboundChannel, taken: OutboundHrmpMessage[], count: number): OutboundChannel {
    const { OutboundXcmpMessages: pages, SignalMessages: signals, DeliveryFeeFactor: factors } = this.storage
    const { recipient, signalsExist, firstIndex, lastIndex } = status
    const channel = this.config.channels().to(recipient)
    if (!channel) {
      pages.clear(recipient)
      signals.remove(recipient)
      return { recipient, ...IDLE }
    }
    if (taken.length >= count || channel.msgCount >= channel.maxCapacity) return status
    // Signals pass a suspended channel too.
    if (!signalsExist && (status.state === 'Suspended' || firstIndex === lastIndex)) return status
    const data = signalsExist ? signals.get(recipient) : pages.get(recipient, firstIndex)
    if (data.length >= channel.maxTotalSize - channel.totalSize) return status

    if (signalsExist) signals.remove(recipient)
    else pages.remove(recipient, firstIndex)
    // The channel may have been opened anew, with a lower limit, since the page was filled.
    if (data.length <= channel.maxMessageSize) taken.push({ recipient, data })

    const next = { ...status, signalsExist: false, firstIndex: signalsExist ? firstIndex : firstIndex + 1 }
    const waiting = pageIndices(next).reduce((total, index) => total + pages.length(recipient, index), 0)
    if (waiting <= channel.maxTotalSize / 2) factors.set(recipient, loweredFeeFactor(factors.get(recipient)))
    return next.firstIndex === lastIndex ? { ...next, firstIndex: 0, lastIndex: 0 } : next
  }

  #status(recipient: ParaId): OutboundChannel {
    return this.storage.OutboundXcmpStatus.get().find((each) => each.recipient === recipient) ?? { recipient, ...IDLE }
  }

  /** Returns false, and stores nothing, if that would make too many channels active. */
  #store(status: OutboundChannel): boolean {
    const all = this.storage.OutboundXcmpStatus.get()
    const at = all.findIndex(({ recipient }) => recipient === status.recipient)
    const next = (at < 0 ? [...all, status] : all.with(at, status)).filter(isActive)
    const fits = next.length <= this.config.maxActiveOutboundChannels
    if (fits) this.storage.OutboundXcmpStatus.set(next)
    return fits
  }
}
