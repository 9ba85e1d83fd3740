import { refusingNegatives } from '../../../runtime'
import type { MsaId } from '../msa'
import type { CapacityContext } from './declaration'
import type { CapacityDetails } from './types'

/** Rust's `Nontransferable` and `Replenishable`. Methods fail with one of Capacity's errors, as a call does. */
export interface CapacityBalances {
  /** What can be spent now, with what `replenishIfDue` would give back. */
  available(msaId: MsaId): bigint
  /** Gives back all that was spent in earlier epochs. It does nothing more than once an epoch. */
  replenishIfDue(msaId: MsaId): void
  /** Fails with `TargetCapacityNotFound` or because too little is left. */
  deduct(msaId: MsaId, amount: bigint): void
}

export function capacityBalances(
  { storage, emit, fail }: CapacityContext,
  failTooLittle: () => never,
): CapacityBalances {
  const isDue = (details: CapacityDetails): boolean => details.lastReplenishedEpoch < storage.CurrentEpoch.get()

  return refusingNegatives<CapacityBalances>('balances', {
    available(msaId) {
      const details = storage.CapacityLedger.get(msaId)
      if (!details) return 0n
      return isDue(details) ? details.totalCapacityIssued : details.remainingCapacity
    },
    replenishIfDue(msaId) {
      const details = storage.CapacityLedger.get(msaId)
      if (!details || !isDue(details)) return
      const remainingCapacity = details.totalCapacityIssued
      storage.CapacityLedger.set(msaId, {
        ...details,
        remainingCapacity,
        lastReplenishedEpoch: storage.CurrentEpoch.get(),
      })
    },
    deduct(msaId, amount) {
      const details = storage.CapacityLedger.get(msaId) ?? fail('TargetCapacityNotFound')
      if (amount > details.remainingCapacity) failTooLittle()
      storage.CapacityLedger.set(msaId, { ...details, remainingCapacity: details.remainingCapacity - amount })
      emit('CapacityWithdrawn', { msaId, amount })
    },
  })
}
