import { alice, ROOT } from '../../../..'
import { U128_MAX } from '../../../../core'
import { funded, names, UNIT } from '../../../support'
import { newMsa } from '../../../support/msa'
import { MINIMUM_STAKE, staking } from './support'

test('a stake freezes tokens and gives the provider a fiftieth of them in Capacity', async () => {
  const { chain, staker, ledgers } = await staking()
  const receipt = chain.submit(staker, chain.tx.Capacity.stake({ target: 1n, amount: 500n * UNIT }))

  expect(receipt.event('Capacity.Staked')).toEqual({
    account: staker.id,
    target: 1n,
    amount: 500n * UNIT,
    capacity: 10n * UNIT,
  })
  expect(names(receipt).slice(1, 3)).toEqual(['Balances.Frozen', 'Capacity.Staked'])
  expect(chain.query.Balances.Freezes(staker.id)).toEqual([{ id: 'Capacity.CapacityStaking', amount: 500n * UNIT }])
  expect(ledgers.StakingAccountLedger(staker.id)).toEqual({ active: 500n * UNIT, stakingType: 'MaximumCapacity' })
  expect(ledgers.StakingTargetLedger(staker.id, 1n)).toEqual({ amount: 500n * UNIT, capacity: 10n * UNIT })
  expect(ledgers.CapacityLedger(1n)).toEqual({
    remainingCapacity: 10n * UNIT,
    totalTokensStaked: 500n * UNIT,
    totalCapacityIssued: 10n * UNIT,
    lastReplenishedEpoch: 0,
  })
})

test('staked tokens cannot be sent, and the rest can', async () => {
  const { chain, staker, stake } = await staking()
  stake(600n * UNIT)
  const send = (value) =>
    chain.dispatch(staker.id, chain.tx.Balances.transferKeepAlive({ dest: alice.id, value })).error
  expect(send(400n * UNIT + 1n)).toBe('Token.Frozen')
  expect(send(400n * UNIT)).toBeUndefined()
})

test('stakes add up for each staker, each provider and each pair', async () => {
  const { chain, staker, ledgers, stake, frozen } = await staking()
  const other = funded(chain, 'Other')
  stake(50n * UNIT)
  stake(100n * UNIT)
  stake(200n * UNIT, 2n)
  stake(400n * UNIT, 1n, other)

  expect([frozen(), frozen(other)]).toEqual([350n * UNIT, 400n * UNIT])
  expect(ledgers.StakingTargetLedger(staker.id, 1n)).toEqual({ amount: 150n * UNIT, capacity: 3n * UNIT })
  expect(ledgers.CapacityLedger(1n)).toMatchObject({ totalTokensStaked: 550n * UNIT, remainingCapacity: 11n * UNIT })
  expect(ledgers.CapacityLedger(2n)).toMatchObject({ totalTokensStaked: 200n * UNIT, remainingCapacity: 4n * UNIT })
})

test.each([
  [1_000_024n, 20_000n],
  [1_000_025n, 20_000n],
  [1_000_026n, 20_001n],
])('Capacity is rounded to the nearest, and a half down: %d gives %d', async (amount, capacity) => {
  const { stake } = await staking()
  expect(stake(amount).event('Capacity.Staked').capacity).toBe(capacity)
})

test('a stake above the balance is cut to leave one unit', async () => {
  const { stake } = await staking()
  expect(stake(U128_MAX).event('Capacity.Staked').amount).toBe(999n * UNIT)
})

test('tokens that are at stake can be staked again, as on the real chain', async () => {
  const { stake, frozen } = await staking()
  stake(900n * UNIT)
  expect(stake(900n * UNIT, 2n).event('Capacity.Staked').amount).toBe(900n * UNIT)
  expect(frozen()).toBe(1800n * UNIT)
})

test('the minimum is for all of an account’s stakes together', async () => {
  const { stake } = await staking()
  expect(stake(MINIMUM_STAKE - 1n).error).toBe('Capacity.InsufficientStakingAmount')
  expect(stake(MINIMUM_STAKE).error).toBeUndefined()
  expect(stake(1n, 2n).event('Capacity.Staked')).toMatchObject({ amount: 1n, capacity: 0n })
})

test('a bad stake fails with the first rule that it breaks, and changes nothing', async () => {
  const { chain, ledgers, stake, frozen } = await staking()
  const { msaId } = newMsa(chain, 'User')
  const poor = funded(chain, 'Poor', UNIT)
  const nearlyPoor = funded(chain, 'NearlyPoor', UNIT + MINIMUM_STAKE - 1n)

  expect(stake(0n, 99n, poor).error).toBe('Capacity.ZeroAmountNotAllowed')
  expect(stake(1n, 99n, poor).error).toBe('Capacity.InvalidTarget')
  expect(stake(UNIT, msaId).error).toBe('Capacity.InvalidTarget')
  expect(stake(1n, 1n, poor).error).toBe('Capacity.BalanceTooLowtoStake')
  expect(stake(UNIT, 1n, nearlyPoor).error).toBe('Capacity.InsufficientStakingAmount')
  expect([frozen(), frozen(poor), frozen(nearlyPoor)]).toEqual([0n, 0n, 0n])
  expect([...ledgers.StakingAccountLedger.entries(), ...ledgers.CapacityLedger.entries()]).toEqual([])
})

test('a stake that would overflow the staker’s or the provider’s total fails', async () => {
  const { chain, ledgers, stake, frozen } = await staking()
  const half = 1n << 127n
  const whale = funded(chain, 'Whale', half + UNIT)
  stake(half, 1n, whale)
  expect(stake(half, 2n, whale).error).toBe('Arithmetic.Overflow')

  chain.edit(({ storage }) =>
    storage.Capacity.CapacityLedger.set(1n, { ...ledgers.CapacityLedger(1n)!, totalTokensStaked: U128_MAX }),
  )
  expect(stake(UNIT).error).toBe('Arithmetic.Overflow')
  expect(frozen()).toBe(0n)
  expect(ledgers.StakingAccountLedger.entries()).toHaveLength(1)
})

test('root cannot stake, unstake or withdraw', async () => {
  const { chain } = await staking()
  const { stake, unstake, withdrawUnstaked } = chain.tx.Capacity
  for (const call of [
    stake({ target: 1n, amount: UNIT }),
    unstake({ target: 1n, requestedAmount: UNIT }),
    withdrawUnstaked(),
  ]) {
    expect(chain.dispatch(ROOT, call).error).toBe('BadOrigin')
  }
})
