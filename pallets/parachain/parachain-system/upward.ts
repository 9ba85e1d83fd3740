import { hashOf } from '../../../core'
import { type AbridgedHostConfiguration, loweredFeeFactor, raisedFeeFactor } from '../../../runtime/parachains'
import { type DeliveryRates, exponentialPrice, isParent, SendFailure } from '../../../runtime/xcm'
import type { Route } from '../../xcm/xcm-pallet'
import type { ParachainContext } from './declaration'
import type { MessagingState } from './types'

export function totalLength(messages: readonly Uint8Array[]): number {
  return messages.reduce((total, { length }) => total + length, 0)
}

/** Messages wait here until the relay chain's queue has room for them. */
export class UpwardQueue {
  constructor(private readonly pallet: ParachainContext) {}

  /** Before the first block's inherent no limit is known, and every message is taken. */
  accepts({ length }: Uint8Array): boolean {
    return length <= (this.pallet.storage.HostConfiguration.get()?.maxUpwardMessageSize ?? Infinity)
  }

  /** Check `accepts` first. */
  send(message: Uint8Array): void {
    const { PendingUpwardMessages, HostConfiguration, UpwardDeliveryFeeFactor: factor } = this.pallet.storage
    PendingUpwardMessages.append(message)
    const configuration = HostConfiguration.get()
    if (configuration && this.#isCongested(configuration)) factor.set(raisedFeeFactor(factor.get(), message.length))
    this.pallet.emit('UpwardMessageSent', { messageHash: hashOf(message) })
  }

  /** Removes and returns as many of the oldest as one candidate may carry. */
  take(configuration: AbridgedHostConfiguration, messaging: MessagingState): readonly Uint8Array[] {
    const { PendingUpwardMessages, UpwardDeliveryFeeFactor: factor } = this.pallet.storage
    const { remainingCount, remainingSize } = messaging.relayDispatchQueueRemainingCapacity
    const pending = PendingUpwardMessages.get()
    const taken: Uint8Array[] = []
    let room = remainingSize
    for (const message of pending.slice(0, Math.min(remainingCount, configuration.maxUpwardMessageNumPerCandidate))) {
      room -= message.length
      if (room < 0) break
      taken.push(message)
    }
    PendingUpwardMessages.set(pending.slice(taken.length))
    if (!this.#isCongested(configuration)) factor.set(loweredFeeFactor(factor.get()))
    return taken
  }

  route(rates: DeliveryRates | undefined): Route {
    return {
      target: (destination) => (isParent(destination) ? destination : undefined),
      price: (_, message) =>
        rates ? exponentialPrice(rates, this.pallet.storage.UpwardDeliveryFeeFactor.get(), message) : [],
      check: (_, message) => {
        if (!this.accepts(message)) throw new SendFailure('ExceedsMaxMessageSize')
      },
      enqueue: (_, message) => this.send(message),
    }
  }

  #isCongested({ maxUpwardQueueSize }: AbridgedHostConfiguration): boolean {
    return totalLength(this.pallet.storage.PendingUpwardMessages.get()) > maxUpwardQueueSize / 2
  }
}
