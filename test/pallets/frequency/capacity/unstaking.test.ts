import fc from 'fast-check'
import { sum } from '../../../../core'
import { funded, names, UNIT } from '../../../support'
import { seeded } from '../../../support/arbitrary'
import { passEpochs } from '../../../support/capacity'
import { MINIMUM_STAKE, staking } from './support'

describe('unstaking', () => {
  test('takes the provider’s Capacity at once, and leaves the tokens frozen', async () => {
    const { chain, staker, ledgers, stake, unstake, frozen } = await staking()
    stake(500n * UNIT)
    passEpochs(chain, 3)
    const receipt = unstake(200n * UNIT)

    expect(names(receipt)).toEqual(['Capacity.UnStaked'])
    expect(receipt.event('Capacity.UnStaked')).toEqual({
      account: staker.id,
      target: 1n,
      amount: 200n * UNIT,
      capacity: 4n * UNIT,
    })
    expect(frozen()).toBe(500n * UNIT)
    expect(ledgers.UnstakeUnlocks(staker.id)).toEqual([{ value: 200n * UNIT, thawAt: 5 }])
    expect(ledgers.StakingAccountLedger(staker.id)?.active).toBe(300n * UNIT)
    expect(ledgers.StakingTargetLedger(staker.id, 1n)).toEqual({ amount: 300n * UNIT, capacity: 6n * UNIT })
    expect(ledgers.CapacityLedger(1n)).toEqual({
      remainingCapacity: 6n * UNIT,
      totalTokensStaked: 300n * UNIT,
      totalCapacityIssued: 6n * UNIT,
      lastReplenishedEpoch: 0,
    })
  })

  test('a part takes its share in billionths rounded down, and that of the Capacity rounded up', async () => {
    const { stake, unstake } = await staking()
    stake(900n * UNIT)
    // 0.333333333 of 1,800,000,000 is 599,999,999.4.
    expect(unstake(300n * UNIT).event('Capacity.UnStaked').capacity).toBe(600_000_000n)
    // 59 of 60,000,000,000 is less than a billionth, and 60 is one: 1.2 of 1,200,000,000.
    expect(unstake(59n).event('Capacity.UnStaked').capacity).toBe(0n)
    expect(unstake(60n).event('Capacity.UnStaked').capacity).toBe(2n)
  })

  test('a whole stake takes exactly the Capacity that it gave, and removes the staker’s entries', async () => {
    const { chain, staker, ledgers, stake, unstake } = await staking()
    stake(1_000_025n)
    stake(1_000_026n, 1n, funded(chain, 'Other'))
    expect(unstake(1_000_025n).event('Capacity.UnStaked').capacity).toBe(20_000n)
    expect(ledgers.StakingAccountLedger(staker.id)).toBeUndefined()
    expect(ledgers.StakingTargetLedger(staker.id, 1n)).toBeUndefined()
    expect(ledgers.CapacityLedger(1n)).toMatchObject({ totalTokensStaked: 1_000_026n, totalCapacityIssued: 20_001n })
  })

  test.each([
    ['more than the minimum stays', MINIMUM_STAKE + 1n, UNIT - MINIMUM_STAKE - 1n],
    ['just the minimum goes too', MINIMUM_STAKE, UNIT],
  ])('a rest of %s', async (_, rest, amount) => {
    const { stake, unstake } = await staking()
    stake(UNIT)
    expect(unstake(UNIT - rest).event('Capacity.UnStaked').amount).toBe(amount)
  })

  test('Capacity that is spent already leaves the provider with none, not less', async () => {
    const { chain, ledgers, stake, unstake } = await staking()
    stake(500n * UNIT)
    chain.edit(({ pallets }) => pallets.Capacity.balances.deduct(1n, 9n * UNIT))
    unstake(100n * UNIT)
    expect(ledgers.CapacityLedger(1n)).toMatchObject({ remainingCapacity: 0n, totalCapacityIssued: 8n * UNIT })
  })

  test('only the account’s total bounds the amount, as on the real chain', async () => {
    const { staker, ledgers, stake, unstake } = await staking()
    stake(100n * UNIT, 1n)
    stake(400n * UNIT, 2n)
    expect(unstake(300n * UNIT, 1n).event('Capacity.UnStaked')).toMatchObject({
      amount: 300n * UNIT,
      capacity: 2n * UNIT,
    })
    expect(ledgers.StakingTargetLedger.entries(staker.id)).toEqual([
      [[staker.id, 2n], { amount: 400n * UNIT, capacity: 8n * UNIT }],
    ])
    expect(ledgers.CapacityLedger(1n)).toMatchObject({ totalTokensStaked: 0n, totalCapacityIssued: 0n })
  })

  test('four amounts can wait at a time, even from one epoch', async () => {
    const { chain, stake, unstake, withdraw } = await staking()
    stake(100n * UNIT)
    const errors = Array.from({ length: 5 }, () => unstake(UNIT).error)
    expect(errors).toEqual([undefined, undefined, undefined, undefined, 'Capacity.MaxUnlockingChunksExceeded'])
    expect(unstake(UNIT, 2n).error).toBe('Capacity.MaxUnlockingChunksExceeded')
    passEpochs(chain, 2)
    withdraw()
    expect(unstake(UNIT).error).toBeUndefined()
  })

  test('fails with the first rule that it breaks, and changes nothing', async () => {
    const { chain, staker, ledgers, stake, unstake } = await staking()
    expect(unstake(0n).error).toBe('Capacity.UnstakedAmountIsZero')
    expect(unstake(1n).error).toBe('Capacity.NotAStakingAccount')
    stake(UNIT)
    expect(unstake(UNIT + 1n, 2n).error).toBe('Capacity.AmountToUnstakeExceedsAmountStaked')
    expect(unstake(UNIT, 2n).error).toBe('Capacity.StakerTargetRelationshipNotFound')
    chain.edit(({ storage }) => storage.Capacity.CapacityLedger.remove(1n))
    expect(unstake(UNIT).error).toBe('Capacity.TargetCapacityNotFound')
    expect(ledgers.StakingAccountLedger(staker.id)?.active).toBe(UNIT)
    expect(ledgers.UnstakeUnlocks(staker.id)).toBeUndefined()
  })
})

describe('withdrawing', () => {
  test('needs unstaked tokens, and two epochs to have begun since', async () => {
    const { chain, staker, ledgers, stake, unstake, withdraw } = await staking()
    stake(UNIT)
    expect(withdraw().error).toBe('Capacity.NoUnstakedTokensAvailable')
    unstake(UNIT)
    passEpochs(chain, 1)
    expect(withdraw().error).toBe('Capacity.NoThawedTokenAvailable')
    passEpochs(chain, 1)

    const receipt = withdraw()
    expect(names(receipt)).toEqual(['Balances.Thawed', 'Capacity.StakeWithdrawn'])
    expect(receipt.event('Capacity.StakeWithdrawn')).toEqual({ account: staker.id, amount: UNIT })
    expect(chain.query.Balances.Freezes(staker.id)).toEqual([])
    expect(ledgers.UnstakeUnlocks(staker.id)).toBeUndefined()
  })

  test('frees all that has thawed, and nothing else', async () => {
    const { chain, staker, ledgers, stake, unstake, withdraw, frozen } = await staking()
    stake(100n * UNIT)
    for (const units of [1n, 2n, 4n]) {
      unstake(units * UNIT)
      passEpochs(chain, 1)
    }
    expect(withdraw().event('Capacity.StakeWithdrawn').amount).toBe(3n * UNIT)
    expect(ledgers.UnstakeUnlocks(staker.id)).toEqual([{ value: 4n * UNIT, thawAt: 4 }])
    expect(frozen()).toBe(97n * UNIT)
  })
})

test('whatever a staker does, what is frozen is what it staked less what it withdrew', async () => {
  const step = fc.record({
    action: fc.constantFrom('stake', 'stake', 'unstake', 'unstake', 'withdraw', 'wait'),
    amount: fc.bigInt(0n, 5n * MINIMUM_STAKE),
    target: fc.constantFrom(1n, 2n),
  })
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 25 }), async (steps) => {
    const { chain, staker, ledgers, stake, unstake, withdraw, frozen } = await staking()
    let expected = 0n
    for (const { action, amount, target } of steps) {
      if (action === 'wait') passEpochs(chain, 2)
      if (action === 'unstake') unstake(amount, target)
      if (action === 'stake' && !stake(amount, target).error) expected += amount
      const withdrawal = action === 'withdraw' ? withdraw() : undefined
      if (withdrawal && !withdrawal.error) expected -= withdrawal.event('Capacity.StakeWithdrawn').amount

      const unlocking = sum((ledgers.UnstakeUnlocks(staker.id) ?? []).map(({ value }) => value))
      expect(frozen()).toBe(expected)
      expect((ledgers.StakingAccountLedger(staker.id)?.active ?? 0n) + unlocking).toBe(expected)
    }
  })
  await fc.assert(property, seeded(8))
})
