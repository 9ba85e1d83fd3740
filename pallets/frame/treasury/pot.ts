import { type AccountId, palletAccount, portion, saturatingSub } from '../../../core'
import type { TreasuryConfig } from './config'
import type { TreasuryContext } from './declaration'

export interface TreasuryPot {
  readonly account: AccountId
  /** What can be spent: the account's free balance, less the existential deposit. */
  balance(): bigint
  /** Takes in funds that were withdrawn or slashed, such as fees. */
  deposit(amount: bigint): void
}

export function share(millionths: number, amount: bigint): bigint {
  return portion(millionths * 1000, amount)
}

export class Pot implements TreasuryPot {
  readonly account: AccountId

  constructor(
    private readonly pallet: TreasuryContext,
    private readonly config: TreasuryConfig,
  ) {
    this.account = palletAccount(config.palletId)
  }

  balance(): bigint {
    const { currency } = this.config
    return saturatingSub(currency.free(this.account), currency.existentialDeposit)
  }

  deposit(amount: bigint): void {
    if (amount === 0n) return
    this.config.payouts.writeOff(amount - this.config.payouts.credit(this.account, amount))
    this.pallet.emit('Deposit', { value: amount })
  }

  /** Keeps the pot out of the active issuance. */
  deactivate(): void {
    const { Deactivated } = this.pallet.storage
    const [before, now] = [Deactivated.get(), this.balance()]
    if (now === before) return
    this.config.currency.reactivate(before)
    this.config.currency.deactivate(now)
    Deactivated.set(now)
    this.pallet.emit('UpdatedInactive', { reactivated: before, deactivated: now })
  }

  /** Pays each approved proposal that the pot still covers. The others wait, and nothing is burned while they do. */
  spend(): void {
    const { storage, emit } = this.pallet
    const { reserves, payouts } = this.config
    let budget = this.balance()
    let owed = 0n
    const waiting: number[] = []
    emit('Spending', { budgetRemaining: budget })
    for (const proposalIndex of storage.Approvals.get()) {
      const proposal = storage.Proposals.get(proposalIndex)
      if (!proposal) continue
      if (proposal.value > budget) {
        waiting.push(proposalIndex)
        continue
      }
      budget -= proposal.value
      storage.Proposals.remove(proposalIndex)
      reserves.unreserve(proposal.proposer, proposal.bond)
      owed += payouts.credit(proposal.beneficiary, proposal.value)
      emit('Awarded', { proposalIndex, award: proposal.value, account: proposal.beneficiary })
    }
    storage.Approvals.set(waiting)
    if (waiting.length === 0) {
      const burntFunds = share(this.config.burn, budget)
      budget -= burntFunds
      owed += burntFunds
      payouts.writeOff(burntFunds)
      emit('Burnt', { burntFunds })
    }
    payouts.settle(this.account, owed)
    emit('Rollover', { rolloverBalance: budget })
  }
}
