import { type AccountId, errorOf, type Hash, hashOf, U32_MAX } from '../../../core'
import type { PreimageConfig } from './config'
import { MAX_SIZE, type PreimageContext, type RequestStatus, type Ticket } from './declaration'

/** What keeps a preimage. It has no length while it is only requested. */
interface Status {
  readonly requests: number
  readonly ticket?: Ticket | undefined
  readonly length?: number | undefined
}

function fromStored({ type, value }: RequestStatus): Status {
  if (type === 'Unrequested') return { requests: 0, ticket: value.ticket, length: value.len }
  return { requests: value.count, ticket: value.maybeTicket, length: value.maybeLen }
}

function toStored({ requests, ticket, length }: Status): RequestStatus | undefined {
  if (requests > 0) return { type: 'Requested', value: { maybeTicket: ticket, count: requests, maybeLen: length } }
  return ticket && length !== undefined ? { type: 'Unrequested', value: { ticket, len: length } } : undefined
}

/** Where a method takes an account, undefined stands for the manager origin, which pays no deposit. */
export class Registry {
  constructor(
    private readonly pallet: PreimageContext,
    private readonly config: PreimageConfig,
  ) {}

  /** Bytes that are requested need no deposit. The manager's count as requested. */
  note(bytes: Uint8Array, depositor?: AccountId): { hash: Hash; isRequested: boolean } {
    const { storage, emit, ensure } = this.pallet
    const { length } = bytes
    ensure(length <= MAX_SIZE, 'TooBig')
    const hash = hashOf(bytes)
    const { requests, ticket } = this.#status(hash) ?? { requests: 0 }
    const isRequested = requests > 0 || !depositor
    if (isRequested) {
      this.#update(hash, { requests: Math.max(requests, 1), ticket, length })
    } else {
      ensure(!ticket, 'AlreadyNoted')
      this.#update(hash, { requests, ticket: this.#hold(depositor, length), length })
    }
    storage.PreimageFor.set([hash, length], bytes)
    emit('Noted', { hash })
    return { hash, isRequested }
  }

  /** Gives the deposit back. Where there is none, the manager takes back a request. */
  unnote(hash: Hash, caller?: AccountId): void {
    const { ensure, fail, reason } = this.pallet
    const status = this.#status(hash) ?? fail('NotNoted')
    ensure(!caller || caller === status.ticket?.[0], 'NotAuthorized')
    if (!status.ticket) return this.unrequest(hash)
    const [owner, amount] = status.ticket
    errorOf(() => this.config.holds.release(reason('Preimage'), owner, amount, 'BestEffort'))
    this.#update(hash, { ...status, ticket: undefined })
  }

  request(hash: Hash): void {
    const status = this.#status(hash) ?? { requests: 0 }
    this.#update(hash, { ...status, requests: Math.min(status.requests + 1, U32_MAX) })
    if (status.requests === 0) this.pallet.emit('Requested', { hash })
  }

  unrequest(hash: Hash): void {
    const status = this.#status(hash) ?? { requests: 0 }
    this.pallet.ensure(status.requests > 0, 'NotRequested')
    this.#update(hash, { ...status, requests: status.requests - 1 })
  }

  fetch(hash: Hash, length = this.#status(hash)?.length): Uint8Array | undefined {
    return length === undefined ? undefined : this.pallet.storage.PreimageFor.get([hash, length])
  }

  /** Turns an old status into a new one, and its reserve into a hold. Returns whether there was one. */
  upgrade(hash: Hash): boolean {
    const old = this.pallet.storage.StatusFor.take(hash)
    if (!old) return false
    const { deposit, len: length } = old.value
    if (deposit) this.config.reserves.unreserve(...deposit)
    // As in FRAME, the status is lost if its owner cannot afford today's deposit.
    errorOf(() => {
      const ticket = deposit && length !== undefined ? this.#hold(deposit[0], length) : undefined
      this.#update(hash, { requests: old.type === 'Requested' ? old.value.count : 0, ticket, length })
    })
    return true
  }

  #hold(who: AccountId, length: number): Ticket {
    const { holds, deposit } = this.config
    const amount = deposit.base + deposit.perByte * BigInt(length)
    holds.hold(this.pallet.reason('Preimage'), who, amount)
    return [who, amount]
  }

  #status(hash: Hash): Status | undefined {
    this.upgrade(hash)
    const stored = this.pallet.storage.RequestStatusFor.get(hash)
    return stored && fromStored(stored)
  }

  /** Removes the preimage once nothing keeps it. */
  #update(hash: Hash, status: Status): void {
    const { storage, emit } = this.pallet
    const stored = toStored(status)
    storage.RequestStatusFor.set(hash, stored)
    if (stored || status.length === undefined) return
    storage.PreimageFor.remove([hash, status.length])
    emit('Cleared', { hash })
  }
}
