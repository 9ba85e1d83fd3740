import { refusingNegatives } from '../../../runtime'
import type { CapacityContext } from './declaration'
import type { CapacityBalances } from './interfaces'
import type { CapacityDetails } from './types'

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
