import { Balance, BlockNumber, byteArray, newtype, option, Permill, toHex, u32, utf8 } from '../../../core'
import { constant, genesis, refusingNegatives } from '../../../runtime'
import type { TreasuryConfig } from './config'
import { declared, type TreasuryContext } from './declaration'
import { Pot, type TreasuryPot } from './pot'
import { proposalCalls } from './proposal-calls'
import { spendCalls } from './spend-calls'
import { WEIGHTS } from './weights'

function checkInvariants({ storage }: TreasuryContext): void {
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

const PalletId = newtype('frame_support::PalletId', byteArray(8))

export const Treasury = declared.implement((pallet, config: TreasuryConfig) => {
  const { currency, spendPeriod } = config
  if (spendPeriod < 1) throw new TypeError('the spend period must be at least one block')
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const pot = new Pot(pallet, config)

  return {
    calls: { ...proposalCalls(pallet, config, weights), ...spendCalls(pallet, config, weights, pot) },
    constants: {
      ProposalBond: constant(
        Permill,
        config.proposalBond,
        'The share of a proposal that its proposer puts up as a bond.',
      ),
      ProposalBondMinimum: constant(Balance, config.proposalBondMinimum, 'The smallest bond.'),
      ProposalBondMaximum: constant(option(Balance), config.proposalBondMaximum, 'The largest bond.'),
      SpendPeriod: constant(BlockNumber, spendPeriod, 'How many blocks apart approved proposals are paid.'),
      Burn: constant(Permill, config.burn, 'The share of the unspent pot that is burned in each period.'),
      PalletId: constant(PalletId, toHex(utf8(config.palletId)), 'What the pot’s account is derived from.'),
      MaxApprovals: constant(u32, config.maxApprovals, 'The most proposals that can wait to be paid.'),
      PayoutPeriod: constant(BlockNumber, config.payoutPeriod, 'For how many blocks a spend can be paid out.'),
    },
    genesis: genesis({}, {}, () => {
      const missing = currency.existentialDeposit - currency.free(pot.account)
      if (missing > 0n) currency.mint(pot.account, missing)
    }),
    hooks: {
      onInitialize(block: number) {
        pot.deactivate()
        if (block % spendPeriod !== 0) return undefined
        const approvals = pallet.storage.Approvals.length()
        pot.spend()
        return weights.onInitializeProposals(approvals)
      },
      tryState: () => checkInvariants(pallet),
    },
    provides: { pot: refusingNegatives<TreasuryPot>('pot', pot) },
  }
})
