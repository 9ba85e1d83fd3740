import { type AccountId, Balance, BlockNumber, type Weight } from '../../../core'
import { call, ensureOrigin, ensureSigned } from '../../../runtime'
import type { StakingConfig } from './config'
import type { CapacityContext } from './declaration'
import type { Stakers } from './stakers'
import { MsaId, type StakingTargetDetails } from './types'

/** One release's rules. Each method returns the tokens and the Capacity that it moved. */
export interface Staking {
  /** For the metadata of the call `stake`. */
  readonly stakeDoc: string
  readonly stakers: Stakers
  stake(who: AccountId, target: bigint, requested: bigint): StakingTargetDetails
  unstake(who: AccountId, target: bigint, requested: bigint): StakingTargetDetails
}

export function capacityCalls(
  { storage, emit, ensure }: CapacityContext,
  config: StakingConfig,
  weights: Record<'stake' | 'withdrawUnstaked' | 'unstake' | 'setEpochLength', () => Weight>,
  staking: Staking,
) {
  return {
    stake: call(
      {
        index: 0,
        doc: staking.stakeDoc,
        args: { target: MsaId, amount: Balance },
        weight: weights.stake,
      },
      (origin, { target, amount }) => {
        const account = ensureSigned(origin)
        emit('Staked', { account, target, ...staking.stake(account, target, amount) })
      },
    ),
    withdrawUnstaked: call(
      { index: 1, doc: 'Unfreezes the caller’s unstaked tokens that have thawed.', weight: weights.withdrawUnstaked },
      (origin) => {
        const account = ensureSigned(origin)
        emit('StakeWithdrawn', { account, amount: staking.stakers.withdraw(account) })
      },
    ),
    unstake: call(
      {
        index: 2,
        doc: 'Takes Capacity from a provider at once, and starts to thaw the tokens that gave it.',
        args: { target: MsaId, requestedAmount: Balance },
        weight: weights.unstake,
      },
      (origin, { target, requestedAmount }) => {
        const account = ensureSigned(origin)
        ensure(requestedAmount > 0n, 'UnstakedAmountIsZero')
        emit('UnStaked', { account, target, ...staking.unstake(account, target, requestedAmount) })
      },
    ),
    setEpochLength: call(
      {
        index: 3,
        doc: 'Sets how many blocks an epoch lasts, this one included.',
        args: { length: BlockNumber },
        weight: weights.setEpochLength,
      },
      (origin, { length }) => {
        ensureOrigin(origin, config.epochLengthOrigin)
        ensure(length <= config.maxEpochLength, 'MaxEpochLengthExceeded')
        storage.EpochLength.set(length)
        emit('EpochLengthUpdated', { blocks: length })
      },
    ),
  }
}
