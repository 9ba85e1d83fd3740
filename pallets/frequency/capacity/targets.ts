import { type AccountId, perbill, portion, portionRoundedUp, saturatingSub, U128_MAX } from '../../../core'
import type { MsaId } from '../msa'
import type { StakingConfig } from './config'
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
    private readonly config: StakingConfig,
  ) {}

  ensureCanStake(target: MsaId, amount: bigint): void {
    this.pallet.ensure(amount > 0n, 'ZeroAmountNotAllowed')
    this.pallet.ensure(this.config.providers.isRegistered(target), 'InvalidTarget')
  }

  stakeOf(staker: AccountId, target: MsaId): StakingTargetDetails {
    const { storage, fail } = this.pallet
    return storage.StakingTargetLedger.get(staker, target) ?? fail('StakerTargetRelationshipNotFound')
  }

  capacityFor(amount: bigint): bigint {
    return portion(this.config.capacityPerToken, amount)
  }

  /** The Capacity that goes with `amount` of a stake. A part counts as a share of all the provider's stakes. */
  capacityIn(stake: StakingTargetDetails, target: MsaId, amount: bigint): bigint {
    const { storage, fail } = this.pallet
    const details = storage.CapacityLedger.get(target) ?? fail('TargetCapacityNotFound')
    if (amount === stake.amount) return stake.capacity
    return portionRoundedUp(perbill(amount, details.totalTokensStaked), details.totalCapacityIssued)
  }

  /** The Capacity can be spent at once. */
  add(staker: AccountId, target: MsaId, change: StakingTargetDetails): void {
    this.#adjust(staker, target, change, (held, by) =>
      held + by <= U128_MAX ? held + by : this.pallet.fail('Arithmetic.Overflow'),
    )
  }

  subtract(staker: AccountId, target: MsaId, change: StakingTargetDetails): void {
    this.#adjust(staker, target, change, saturatingSub)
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
