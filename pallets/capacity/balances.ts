import type { CapacityContext } from './declaration'
import type { CapacityBalances } from './interfaces'

export function capacityBalances({ storage, emit, ensure, fail }: CapacityContext): CapacityBalances {
  return {
    replenishIfDue(msaId) {
      const details = storage.CapacityLedger.get(msaId)
      const epoch = storage.CurrentEpoch.get()
      if (!details || details.lastReplenishedEpoch >= epoch) return
      const remainingCapacity = details.totalCapacityIssued
      storage.CapacityLedger.set(msaId, { ...details, remainingCapacity, lastReplenishedEpoch: epoch })
    },
    deduct(msaId, amount) {
      const details = storage.CapacityLedger.get(msaId) ?? fail('TargetCapacityNotFound')
      ensure(amount <= details.remainingCapacity, 'InsufficientBalance')
      storage.CapacityLedger.set(msaId, { ...details, remainingCapacity: details.remainingCapacity - amount })
      emit('CapacityWithdrawn', { msaId, amount })
    },
  }
}
