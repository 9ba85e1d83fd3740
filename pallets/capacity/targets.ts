import {
  type AccountId,
  type Perbill,
  perbill,
  portion,
  portionRoundedUp,
  saturatingSub,
  U128_MAX,
} from '../../runtime'
import type { MsaId } from '../msa'
import type { CapacityContext } from './declaration'
import type { CapacityDetails, StakingTargetDetails } from './types'

const NO_STAKE: StakingTargetDetails = { amount: 0n, capacity: 0n }

const NO_CAPACITY: CapacityDetails = {
  remainingCapacity: 0n,
  totalTokensStaked: 0n,
  totalCapacityIssued: 0n,
  lastReplenishedEpoch: 0,
}

/** The providers' side of staking: the Capacity that stakes give them. */
export class Targets {
  constructor(
    private readonly pallet: CapacityContext,
    private readonly capacityPerToken: Perbill,
  ) {}

  /** Returns the Capacity that `amount` gives, which can be spent at once. */
  issue(staker: AccountId, target: MsaId, amount: bigint): bigint {
    const add = (held: bigint, by: bigint): bigint =>
      held + by <= U128_MAX ? held + by : this.pallet.fail('Arithmetic.Overflow')
    const capacity = portion(this.capacityPerToken, amount)
    this.#adjust(staker, target, { amount, capacity }, add)
    return capacity
  }

  /** Returns the Capacity that the provider loses. */
  revoke(staker: AccountId, target: MsaId, amount: bigint): bigint {
    const { storage, fail } = this.pallet
    const stake = storage.StakingTargetLedger.get(staker, target) ?? fail('StakerTargetRelationshipNotFound')
    const details = storage.CapacityLedger.get(target) ?? fail('TargetCapacityNotFound')
    // As on the real chain, `amount` may be more than this stake, if the staker has others.
    const share = perbill(amount, details.totalTokensStaked)
    const capacity = amount === stake.amount ? stake.capacity : portionRoundedUp(share, details.totalCapacityIssued)
    this.#adjust(staker, target, { amount, capacity }, saturatingSub)
    return capacity
  }

  #adjust(
    staker: AccountId,
    target: MsaId,
    change: StakingTargetDetails,
    apply: (held: bigint, by: bigint) => bigint,
  ): void {
    const { StakingTargetLedger, CapacityLedger } = this.pallet.storage
    const before = StakingTargetLedger.get(staker, target) ?? NO_STAKE
    const stake = { amount: apply(before.amount, change.amount), capacity: apply(before.capacity, change.capacity) }
    StakingTargetLedger.set(staker, target, stake.amount > 0n ? stake : undefined)
    const details = CapacityLedger.get(target) ?? NO_CAPACITY
    CapacityLedger.set(target, {
      ...details,
      remainingCapacity: apply(details.remainingCapacity, change.capacity),
      totalTokensStaked: apply(details.totalTokensStaked, change.amount),
      totalCapacityIssued: apply(details.totalCapacityIssued, change.capacity),
    })
  }
}
