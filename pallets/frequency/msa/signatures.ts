/**
 * A signed payload has an expiration in place of a nonce, so its signature is remembered until then. The signatures form
 * a queue, linked from the oldest to the newest, which lives in the pointer alone. Once the queue is full, each new
 * signature pushes out the oldest, if that has expired.
 */
import type { MultiSignature } from '../../../core'
import type { CommonConfig } from './config'
import type { CommonContext } from './declaration'

function same(left: MultiSignature, right: MultiSignature): boolean {
  return left.type === right.type && left.value === right.value
}

export class SignatureRegistry {
  constructor(
    private readonly pallet: CommonContext,
    private readonly config: Pick<CommonConfig, 'mortalityWindowSize' | 'maxSignaturesStored'>,
  ) {}

  /** Fails as `register` would, unless that is for lack of room. */
  ensureUsable(signature: MultiSignature, expiration: number): void {
    const { storage, ensure, system } = this.pallet
    ensure(expiration < system.blockNumber() + this.config.mortalityWindowSize, 'ProofNotYetValid')
    ensure(expiration > system.blockNumber(), 'ProofHasExpired')
    const pointer = storage.PayloadSignatureRegistryPointer.get()
    const isNewest = pointer !== undefined && pointer.count > 0 && same(pointer.newest, signature)
    ensure(!isNewest && !storage.PayloadSignatureRegistryList.has(signature), 'SignatureAlreadySubmitted')
  }

  /** Uses a signature up. */
  register(signature: MultiSignature, expiration: number): void {
    this.ensureUsable(signature, expiration)
    const { PayloadSignatureRegistryList: list, PayloadSignatureRegistryPointer: pointer } = this.pallet.storage
    const arrival = { newest: signature, newestExpiresAt: expiration }
    const { newest, newestExpiresAt, oldest, count } = pointer.get() ?? { ...arrival, oldest: signature, count: 0 }
    const isFull = count === this.config.maxSignaturesStored
    pointer.set({ ...arrival, oldest: isFull ? this.#evict(oldest) : oldest, count: isFull ? count : count + 1 })
    if (count > 0) list.set(newest, [newestExpiresAt, signature])
  }

  /** Returns the signature that is the oldest now. */
  #evict(oldest: MultiSignature): MultiSignature {
    const { storage, ensure, fail, system } = this.pallet
    const [expiration, next] = storage.PayloadSignatureRegistryList.take(oldest) ?? fail('SignatureRegistryCorrupted')
    ensure(expiration < system.blockNumber(), 'SignatureRegistryLimitExceeded')
    return next
  }
}
