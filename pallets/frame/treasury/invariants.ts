import type { TreasuryContext } from './declaration'

export function checkInvariants({ storage }: TreasuryContext): void {
  for (const [index] of storage.Proposals.keys()) {
    if (index >= storage.ProposalCount.get()) throw new Error(`proposal ${index} is beyond the count of proposals`)
  }
  for (const index of storage.Approvals.get()) {
    if (!storage.Proposals.has(index)) throw new Error(`proposal ${index} is approved, but does not exist`)
  }
  for (const [[index], { validFrom, expireAt }] of storage.Spends.entries()) {
    if (index >= storage.SpendCount.get()) throw new Error(`spend ${index} is beyond the count of spends`)
    if (validFrom >= expireAt) throw new Error(`spend ${index} expires before it can be paid out`)
  }
}
