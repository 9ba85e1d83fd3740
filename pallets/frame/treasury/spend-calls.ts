/** Spends, which somebody has to claim before they expire. */
import { AccountId, BlockNumber, CompactBalance, errorOf, option, U32_MAX } from '../../../core'
import { call, ensureOrigin, ensureSigned, type Weights } from '../../../runtime'
import { ensureSpender } from './allowance'
import type { TreasuryConfig } from './config'
import { AssetKind, SpendIndex, type TreasuryContext } from './declaration'
import type { TreasuryPot } from './pot'
import type { WEIGHTS } from './weights'

export function spendCalls(
  pallet: TreasuryContext,
  config: TreasuryConfig,
  weights: Weights<typeof WEIGHTS>,
  pot: TreasuryPot,
) {
  const { storage, emit, ensure, fail, system } = pallet
  const args = { index: SpendIndex }

  return {
    spend: call(
      {
        index: 5,
        doc: 'Approves a spend, which can be paid out for one payout period, from now or from the given block.',
        args: { assetKind: AssetKind, amount: CompactBalance, beneficiary: AccountId, validFrom: option(BlockNumber) },
        weight: weights.spend,
      },
      (origin, { amount, beneficiary, validFrom = system.blockNumber() }) => {
        const countAgainstLimit = ensureSpender(pallet, config, origin)
        const expireAt = Math.min(validFrom + config.payoutPeriod, U32_MAX)
        ensure(expireAt > system.blockNumber(), 'SpendExpired')
        countAgainstLimit(amount)
        const index = storage.SpendCount.mutate((count) => count + 1) - 1
        const terms = { assetKind: undefined, amount, beneficiary, validFrom, expireAt }
        storage.Spends.set(index, { ...terms, status: { type: 'Pending' } })
        emit('AssetSpendApproved', { index, ...terms })
      },
    ),
    payout: call(
      { index: 6, doc: 'Lets anybody have a spend paid to its beneficiary.', args, weight: weights.payout },
      (origin, { index }) => {
        ensureSigned(origin)
        const spend = storage.Spends.get(index) ?? fail('InvalidIndex')
        ensure(system.blockNumber() >= spend.validFrom, 'EarlyPayout')
        ensure(system.blockNumber() < spend.expireAt, 'SpendExpired')
        ensure(spend.status.type !== 'Attempted', 'AlreadyAttempted')
        const error = errorOf(() =>
          config.currency.transfer(pot.account, spend.beneficiary, spend.amount, 'Expendable'),
        )
        ensure(!error, 'PayoutError')
        storage.Spends.set(index, { ...spend, status: { type: 'Attempted', value: { id: undefined } } })
        emit('Paid', { index, paymentId: undefined })
      },
    ),
    checkStatus: call(
      {
        index: 7,
        doc: 'Clears away a spend that was paid or has expired. It is free if it does.',
        args,
        weight: weights.checkStatus,
      },
      (origin, { index }) => {
        ensureSigned(origin)
        const { status, expireAt } = storage.Spends.take(index) ?? fail('InvalidIndex')
        ensure(status.type === 'Attempted' || system.blockNumber() > expireAt, 'NotAttempted')
        emit('SpendProcessed', { index })
        return { paysFee: 'No' }
      },
    ),
    voidSpend: call(
      { index: 8, doc: 'Calls off a spend that has not been paid out.', args, weight: weights.voidSpend },
      (origin, { index }) => {
        ensureOrigin(origin, config.rejectOrigin)
        const { status } = storage.Spends.take(index) ?? fail('InvalidIndex')
        ensure(status.type !== 'Attempted', 'AlreadyAttempted')
        emit('AssetSpendVoided', { index })
      },
    ),
  }
}
