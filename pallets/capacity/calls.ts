import { Balance, BlockNumber, call, ensureOrigin, ensureSigned, type Weights } from '../../runtime'
import type { CapacityConfig } from './config'
import type { CapacityContext } from './declaration'
import { Stakers } from './stakers'
import { Targets } from './targets'
import { MsaId } from './types'
import type { WEIGHTS } from './weights'

export function capacityCalls(pallet: CapacityContext, config: CapacityConfig, weights: Weights<typeof WEIGHTS>) {
  const { storage, emit, ensure } = pallet
  const stakers = new Stakers(pallet, config)
  const targets = new Targets(pallet, config.capacityPerToken)

  return {
    stake: call(
      {
        index: 0,
        doc: 'Freezes tokens to give a provider Capacity. An amount above what the caller can stake is cut to that.',
        args: { target: MsaId, amount: Balance },
        weight: weights.stake,
      },
      (origin, { target, amount: requested }) => {
        const account = ensureSigned(origin)
        ensure(requested > 0n, 'ZeroAmountNotAllowed')
        ensure(config.providers.isRegistered(target), 'InvalidTarget')
        const amount = stakers.stake(account, requested)
        emit('Staked', { account, target, amount, capacity: targets.issue(account, target, amount) })
      },
    ),
    withdrawUnstaked: call(
      { index: 1, doc: 'Unfreezes the caller’s unstaked tokens that have thawed.', weight: weights.withdrawUnstaked },
      (origin) => {
        const account = ensureSigned(origin)
        emit('StakeWithdrawn', { account, amount: stakers.withdraw(account) })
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
        const amount = stakers.unstake(account, requestedAmount)
        emit('UnStaked', { account, target, amount, capacity: targets.revoke(account, target, amount) })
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
