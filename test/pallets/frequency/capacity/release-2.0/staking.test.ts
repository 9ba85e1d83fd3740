import { ROOT } from '../../../../..'
import { errorOf } from '../../../../../core'
import { funded, names, UNIT } from '../../../../support'
import { passEpochs } from '../../../../support/capacity'
import { failure } from '../../../../support/funds'
import { MINIMUM_STAKE, staking } from './support'

const issued = (tokens: bigint, capacity: bigint) => ({
  totalTokensStaked: tokens,
  totalCapacityIssued: capacity,
  remainingCapacity: capacity,
})

describe.each([
  { call: 'stake', other: 'boost', event: 'Staked', stakingType: 'MaximumCapacity', capacity: 2n * UNIT },
  { call: 'boost', other: 'stake', event: 'ProviderBoosted', stakingType: 'ProviderBoost', capacity: UNIT },
])('a $call', ({ call, other, event, stakingType, capacity }) => {
  test('freezes tokens and gives Capacity at once', async () => {
    const { staker, ledgers, frozen, [call]: add } = await staking()
    const amount = 100n * UNIT
    const receipt = add(amount)
    expect(names(receipt)).toEqual(['Balances.Frozen', `Capacity.${event}`])
    expect(receipt.event(`Capacity.${event}`)).toEqual({ account: staker.id, target: 1n, amount, capacity })
    add(amount)
    add(amount, 2n)
    expect(ledgers.StakingAccountLedger(staker.id)).toEqual({ active: 3n * amount, stakingType })
    expect(ledgers.StakingTargetLedger(staker.id, 1n)).toEqual({ amount: 2n * amount, capacity: 2n * capacity })
    expect(ledgers.CapacityLedger(1n)).toMatchObject(issued(2n * amount, 2n * capacity))
    expect(frozen()).toBe(3n * amount)
  })

  test('needs an amount, a provider and the minimum each time', async () => {
    const { [call]: add } = await staking()
    expect(failure(add(0n, 3n))).toBe('Capacity.ZeroAmountNotAllowed')
    expect(failure(add(1n, 3n))).toBe('Capacity.InvalidTarget')
    expect(add(MINIMUM_STAKE).error).toBeUndefined()
    expect(failure(add(MINIMUM_STAKE - 1n))).toBe('Capacity.StakingAmountBelowMinimum')
  })

  test('is never cut: it must leave a unit besides what is staked or thawing', async () => {
    const { unstake, [call]: add } = await staking()
    expect(failure(add(2n ** 128n - 1n))).toBe('Capacity.BalanceTooLowtoStake')
    add(600n * UNIT)
    unstake(100n * UNIT)
    expect(failure(add(399n * UNIT + 1n))).toBe('Capacity.BalanceTooLowtoStake')
    expect(add(399n * UNIT).error).toBeUndefined()
    expect(failure(add(1n))).toBe('Capacity.BalanceTooLowtoStake')
  })

  test('can use reserved tokens', async () => {
    const { chain, staker, [call]: add } = await staking()
    chain.edit(({ pallets }) => pallets.Balances.reserves.reserve(staker.id, 900n * UNIT))
    expect(add(999n * UNIT).error).toBeUndefined()
  })

  test('rules out the other kind until all is unstaked', async () => {
    const { unstake, [call]: add, [other]: addOther } = await staking()
    add(UNIT)
    expect(failure(addOther(UNIT, 2n))).toBe('Capacity.CannotChangeStakingType')
    unstake(UNIT)
    expect(addOther(UNIT, 2n).error).toBeUndefined()
  })

  test('moves to another provider with its Capacity, and stays frozen', async () => {
    const { staker, ledgers, frozen, retarget, [call]: add } = await staking()
    add(100n * UNIT)
    const amount = 25n * UNIT
    expect(retarget(amount).events).toEqual([
      {
        pallet: 'Capacity',
        name: 'StakingTargetChanged',
        data: { account: staker.id, fromMsa: 1n, toMsa: 2n, amount },
      },
    ])
    expect(ledgers.CapacityLedger(1n)).toMatchObject(issued(3n * amount, (3n * capacity) / 4n))
    expect(ledgers.CapacityLedger(2n)).toMatchObject(issued(amount, capacity / 4n))
    retarget(3n * amount)
    expect(ledgers.StakingTargetLedger(staker.id, 1n)).toBeUndefined()
    expect(ledgers.StakingTargetLedger(staker.id, 2n)).toEqual({ amount: 100n * UNIT, capacity })
    expect([frozen(), ledgers.UnstakeUnlocks(staker.id)]).toEqual([100n * UNIT, undefined])
  })
})

test('a boost is halved, then priced, each to the nearest with a half rounded down', async () => {
  const { boost } = await staking()
  const capacityOf = (amount) => boost(amount).event('Capacity.ProviderBoosted').capacity
  expect([1_000_051n, 1_000_052n].map(capacityOf)).toEqual([10_000n, 10_001n])
})

describe('unstaking', () => {
  test('takes a share of all the provider’s Capacity for a stake, and of its own for a boost', async () => {
    const { chain, ledgers, stake, boost, unstake } = await staking()
    const booster = funded(chain, 'Booster')
    stake(100n * UNIT)
    boost(100n * UNIT, 1n, booster)
    // A quarter of 200 staked units, which give 3 of Capacity.
    expect(unstake(50n * UNIT).event('Capacity.UnStaked').capacity).toBe(75_000_000n)
    expect(unstake(50n * UNIT, 1n, booster).event('Capacity.UnStaked').capacity).toBe(50_000_000n)
    expect(ledgers.CapacityLedger(1n)).toMatchObject(issued(100n * UNIT, 175_000_000n))
    expect(ledgers.CurrentEraProviderBoostTotal()).toBe(50n * UNIT)
  })

  test('rounds a boost’s Capacity up', async () => {
    const { boost, unstake } = await staking()
    boost(100n * UNIT)
    expect(unstake(150n).event('Capacity.UnStaked').capacity).toBe(2n)
  })

  test('needs an amount that is at stake for that provider', async () => {
    const { stake, unstake } = await staking()
    expect(failure(unstake(0n))).toBe('Capacity.UnstakedAmountIsZero')
    expect(failure(unstake(1n))).toBe('Capacity.NotAStakingAccount')
    stake(UNIT)
    expect(failure(unstake(UNIT + 1n, 2n))).toBe('Capacity.InsufficientStakingBalance')
    expect(failure(unstake(UNIT, 2n))).toBe('Capacity.StakerTargetRelationshipNotFound')
    stake(5n * UNIT, 2n)
    expect(failure(unstake(UNIT + 1n))).toBe('Capacity.InsufficientStakingBalance')
  })

  test('takes everything if no more than the minimum would be left', async () => {
    const { staker, ledgers, stake, unstake } = await staking()
    stake(UNIT)
    expect(unstake(UNIT - MINIMUM_STAKE).event('Capacity.UnStaked')).toMatchObject({
      amount: UNIT,
      capacity: UNIT / 50n,
    })
    expect(ledgers.StakingAccountLedger(staker.id)).toBeUndefined()
  })

  test('drops a provider’s rest below the minimum, which stays at stake for nobody', async () => {
    const { staker, ledgers, stake, unstake } = await staking()
    stake(UNIT)
    stake(UNIT, 2n)
    expect(unstake(UNIT - 500_000n).event('Capacity.UnStaked')).toMatchObject({
      amount: 99_500_000n,
      capacity: 1_990_000n,
    })
    expect(ledgers.StakingTargetLedger(staker.id, 1n)).toBeUndefined()
    expect(ledgers.CapacityLedger(1n)).toMatchObject(issued(0n, 0n))
    expect(ledgers.StakingAccountLedger(staker.id)!.active).toBe(UNIT + 500_000n)
  })

  test('has a chunk for each epoch, four at most, which thaws two epochs later', async () => {
    const { chain, staker, ledgers, frozen, stake, unstake, withdraw } = await staking()
    expect(failure(withdraw())).toBe('Capacity.NoUnstakedTokensAvailable')
    stake(100n * UNIT)
    unstake(UNIT)
    expect(failure(withdraw())).toBe('Capacity.NoThawedTokenAvailable')
    for (let epoch = 1; epoch <= 3; epoch++) {
      passEpochs(chain, 1)
      unstake(UNIT)
    }
    expect(unstake(UNIT).error).toBeUndefined()
    expect(ledgers.UnstakeUnlocks(staker.id)).toEqual(
      [2, 3, 4, 5].map((thawAt) => ({ thawAt, value: thawAt === 5 ? 2n * UNIT : UNIT })),
    )
    passEpochs(chain, 1)
    expect(failure(unstake(UNIT))).toBe('Capacity.MaxUnlockingChunksExceeded')
    expect(withdraw().event('Capacity.StakeWithdrawn').amount).toBe(3n * UNIT)
    expect(frozen()).toBe(97n * UNIT)
  })

  test('fails if the ledgers that it needs are gone', async () => {
    const { chain, staker, boost, unstake } = await staking()
    boost(UNIT)
    chain.edit(({ storage }) => storage.Capacity.CapacityLedger.remove(1n))
    expect(failure(unstake(UNIT))).toBe('Capacity.TargetCapacityNotFound')
    chain.edit(({ storage }) => storage.Capacity.ProviderBoostHistories.remove(staker.id))
    expect(failure(unstake(UNIT))).toBe('Capacity.EraOutOfRange')
  })
})

describe('moving a stake', () => {
  test('needs another provider, the minimum and a stake that is large enough', async () => {
    const { stake, retarget } = await staking()
    expect(failure(retarget(0n, 3n, 3n))).toBe('Capacity.CannotRetargetToSameProvider')
    expect(failure(retarget(MINIMUM_STAKE - 1n, 1n, 3n))).toBe('Capacity.StakingAmountBelowMinimum')
    expect(failure(retarget(MINIMUM_STAKE, 1n, 3n))).toBe('Capacity.InvalidTarget')
    expect(failure(retarget(UNIT))).toBe('Capacity.StakerTargetRelationshipNotFound')
    stake(UNIT)
    expect(failure(retarget(UNIT + 1n))).toBe('Capacity.InsufficientStakingBalance')
    expect(retarget(MINIMUM_STAKE).error).toBeUndefined()
  })

  test('is allowed twice an era', async () => {
    const { staker, ledgers, stake, retarget, enterEra } = await staking()
    stake(100n * UNIT)
    for (const era of [0, 1, 5]) {
      enterEra(era)
      expect([retarget(UNIT).error, retarget(UNIT).error]).toEqual([undefined, undefined])
      expect(failure(retarget(UNIT, 1n, 1n))).toBe('Capacity.MaxRetargetsExceeded')
      expect(ledgers.Retargets(staker.id)).toEqual({ retargetCount: 2, lastRetargetAt: era })
    }
  })

  test('does not move a rest below the minimum, which the old provider loses', async () => {
    const { staker, ledgers, stake, retarget } = await staking()
    stake(UNIT)
    retarget(UNIT - 500_000n)
    expect(ledgers.CapacityLedger(1n)).toMatchObject(issued(0n, 0n))
    expect(ledgers.StakingTargetLedger(staker.id, 2n)).toEqual({ amount: 99_500_000n, capacity: 1_990_000n })
  })
})

test('a provider cannot spend more than it has', async () => {
  const { chain, stake } = await staking()
  stake(50n * UNIT)
  const spend = (amount) => chain.edit(({ pallets }) => errorOf(() => pallets.Capacity.balances.deduct(1n, amount)))
  expect([spend(UNIT + 1n), spend(UNIT)]).toEqual(['Capacity.InsufficientCapacityBalance', undefined])
})

test('root sets an epoch to two days at most', async () => {
  const { chain, staker } = await staking()
  const set = (origin, length) => chain.dispatch(origin, chain.tx.Capacity.setEpochLength({ length })).error
  expect([set(staker.id, 1), set(ROOT, 28_801), set(ROOT, 28_800)]).toEqual([
    'BadOrigin',
    'Capacity.MaxEpochLengthExceeded',
    undefined,
  ])
})

test('all calls but one need an account', async () => {
  const { chain } = await staking()
  const args = { target: 1n, from: 1n, to: 2n, amount: UNIT, requestedAmount: UNIT, length: 1 }
  for (const name of [
    'stake',
    'withdrawUnstaked',
    'unstake',
    'setEpochLength',
    'changeStakingTarget',
    'providerBoost',
    'claimStakingRewards',
  ]) {
    const call = chain.tx.Capacity[name](args)
    expect(chain.dispatch(ROOT, call).error).toBe(name === 'setEpochLength' ? undefined : 'BadOrigin')
  }
})
