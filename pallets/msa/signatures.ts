/**
 * A signed payload has an expiration in place of a nonce, so its signature is remembered until then. The signatures form
 * a queue, linked from the oldest to the newest, which lives in the pointer alone. Once the queue is full, each new
 * signature pushes out the oldest, if that has expired.
 */
import type { MultiSignature } from '../../runtime'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'

function same(left: MultiSignature, right: MultiSignature): boolean {
  return left.type === right.type && left.value === right.value
}

export class SignatureRegistry {
  constructor(
    private readonly pallet: MsaContext,
    private readonly config: Pick<MsaConfig, 'mortalityWindowSize' | 'maxSignaturesStored'>,
  ) {}

  /** Uses a signature up. */
  register(signature: MultiSignature, expiration: number): void {
    const { storage, ensure, system } = this.pallet
    const { PayloadSignatureRegistryList: list, PayloadSignatureRegistryPointer: pointer } = storage
    ensure(expiration < system.blockNumber() + this.config.mortalityWindowSize, 'ProofNotYetValid')
    ensure(expiration > system.blockNumber(), 'ProofHasExpired')

    const arrival = { newest: signature, newestExpiresAt: expiration }
    const { newest, newestExpiresAt, oldest, count } = pointer.get() ?? { ...arrival, oldest: signature, count: 0 }
    ensure(!list.has(signature) && !(count > 0 && same(newest, signature)), 'SignatureAlreadySubmitted')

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
