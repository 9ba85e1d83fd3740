import { frequencyV2 } from '../../../../..'
import { addWeights } from '../../../../../core'
import { runtimeOf } from '../../../../../runtime/engine/runtimes'
import { funded, names, UNIT } from '../../../../support'
import { balanceOf, failure } from '../../../../support/funds'
import { benchmark } from '../../../../support/weights-v2'
import { staking } from './support'

const BOOST = 100n * UNIT
/** 0.575% of it. */
const REWARD = 57_500_000n

describe('an era', () => {
  test('lasts fifty blocks, and leaves the sum of all boosts behind', async () => {
    const { chain, ledgers, boost, stake } = await staking()
    boost(BOOST)
    stake(BOOST, 1n, funded(chain, 'Other'))
    chain.produceBlocks(49 - chain.head.number)
    expect(ledgers.CurrentEraInfo()).toEqual({ eraIndex: 0, startedAt: 0 })
    boost(BOOST)
    expect(ledgers.CurrentEraInfo()).toEqual({ eraIndex: 1, startedAt: 50 })
    expect([...ledgers.ProviderBoostRewardPools(0)!]).toEqual([[0, BOOST]])
    expect(ledgers.CurrentEraProviderBoostTotal()).toBe(2n * BOOST)
  })

  test('is kept in a ring of seven chunks of five', async () => {
    const { ledgers, enterEra } = await staking()
    const chunk = (index) => [...(ledgers.ProviderBoostRewardPools(index)?.keys() ?? [])]
    enterEra(35)
    expect([chunk(0), chunk(6)]).toEqual([
      [0, 1, 2, 3, 4],
      [30, 31, 32, 33, 34],
    ])
    enterEra(37)
    expect([chunk(0), chunk(1), chunk(7)]).toEqual([[35, 36], [5, 6, 7, 8, 9], []])
  })

  test('weighs more in its first block, as an epoch does', async () => {
    const { chain } = await staking()
    const { hooks } = runtimeOf(frequencyV2).pallet('Capacity').parts
    const eraStart = benchmark(9_549_000, 4073, 2, 1)
    expect(chain.edit(() => [49, 50, 100].map((block) => hooks!.onInitialize!(block)))).toEqual([
      benchmark(0, 0, 3, 1),
      addWeights(benchmark(0, 0, 2, 1), eraStart),
      addWeights(benchmark(3_017_000, 1984, 2, 1), eraStart),
    ])
  })
})

test('a boost earns from its first whole era, and a claim mints that once', async () => {
  const { chain, staker, boost, claim, unclaimed, history, enterEra } = await staking()
  boost(BOOST)
  enterEra(1)
  expect(unclaimed()).toEqual([])
  expect(failure(claim())).toBe('Capacity.NoRewardsEligibleToClaim')
  enterEra(3)
  expect(unclaimed()).toEqual([
    { rewardEra: 0, expiresAtBlock: 1549, stakedAmount: BOOST, eligibleAmount: 0n, earnedAmount: 0n },
    { rewardEra: 1, expiresAtBlock: 1599, stakedAmount: BOOST, eligibleAmount: BOOST, earnedAmount: REWARD },
    { rewardEra: 2, expiresAtBlock: 1649, stakedAmount: BOOST, eligibleAmount: BOOST, earnedAmount: REWARD },
  ])
  const issuance = chain.query.Balances.TotalIssuance()
  const receipt = claim()
  expect(names(receipt)).toEqual(['Balances.Minted', 'Capacity.ProviderBoostRewardClaimed'])
  expect(receipt.event('Capacity.ProviderBoostRewardClaimed')).toEqual({
    account: staker.id,
    rewardAmount: 2n * REWARD,
  })
  expect(balanceOf(chain, staker).free).toBe(1000n * UNIT + 2n * REWARD)
  expect(chain.query.Balances.TotalIssuance()).toBe(issuance + 2n * REWARD)
  expect(history()).toEqual([[2, BOOST]])
  expect(failure(claim())).toBe('Capacity.NoRewardsEligibleToClaim')
  enterEra(4)
  expect(claim().event('Capacity.ProviderBoostRewardClaimed').rewardAmount).toBe(REWARD)
})

test('a plain stake earns nothing', async () => {
  const { stake, claim, unclaimed, unstake, enterEra } = await staking()
  stake(BOOST)
  enterEra(3)
  expect([unclaimed(), failure(claim())]).toEqual([[], 'Capacity.NotAProviderBoostAccount'])
  expect(unstake(BOOST).error).toBeUndefined()
})

test('an era earns by the lesser of its amount and the one before', async () => {
  const { boost, unstake, unclaimed, history, enterEra } = await staking()
  boost(3n * BOOST)
  enterEra(1)
  unstake(2n * BOOST)
  enterEra(2)
  boost(BOOST)
  boost(2n * BOOST, 2n)
  enterEra(4)
  expect(history()).toEqual([
    [0, 3n * BOOST],
    [1, BOOST],
    [2, 4n * BOOST],
  ])
  expect(unclaimed().map(({ earnedAmount }) => earnedAmount)).toEqual([0n, REWARD, REWARD, 4n * REWARD])
})

test('boosts share the pool once it is less than their caps', async () => {
  const billion = 1_000_000_000n * UNIT
  const { chain, boost, unclaimed, enterEra } = await staking(2n * billion)
  const other = funded(chain, 'Other', 3n * billion)
  boost(billion)
  boost(2n * billion, 2n, other)
  enterEra(2)
  // A third and two thirds of 1,534,246.5 units.
  expect([unclaimed()[1]!.earnedAmount, unclaimed(other)[1]!.earnedAmount]).toEqual([
    51_141_550_000_000n,
    102_283_100_000_000n,
  ])
})

test('rewards expire after thirty eras', async () => {
  const { boost, claim, unclaimed, enterEra } = await staking()
  boost(BOOST)
  enterEra(41)
  expect(unclaimed()).toHaveLength(30)
  expect(unclaimed()[0]).toMatchObject({ rewardEra: 11, expiresAtBlock: 42 * 50 - 1, earnedAmount: REWARD })
  expect(claim().event('Capacity.ProviderBoostRewardClaimed').rewardAmount).toBe(30n * REWARD)
})

test('a history keeps its last thirty changes', async () => {
  const { boost, history, enterEra } = await staking()
  for (let era = 0; era < 32; era++) {
    enterEra(era)
    boost(UNIT)
  }
  expect([history().length, history()[0], history().at(-1)]).toEqual([30, [2, 3n * UNIT], [31, 32n * UNIT]])
})

test('rewards are claimed before unstaking, but not before moving', async () => {
  const { ledgers, boost, unstake, retarget, claim, history, enterEra } = await staking()
  boost(BOOST)
  enterEra(2)
  expect(failure(unstake(BOOST))).toBe('Capacity.MustFirstClaimRewards')
  retarget(BOOST)
  expect(claim().event('Capacity.ProviderBoostRewardClaimed').rewardAmount).toBe(REWARD)
  expect(unstake(BOOST, 2n).error).toBeUndefined()
  expect([history(), ledgers.CurrentEraProviderBoostTotal()]).toEqual([[], 0n])
  expect(failure(claim())).toBe('Capacity.NotAProviderBoostAccount')
})

describe('as on the real chain', () => {
  test('a claim forgets a boost of the same era', async () => {
    const { boost, claim, history, enterEra } = await staking()
    boost(BOOST)
    enterEra(2)
    boost(BOOST)
    claim()
    expect(history()).toEqual([[1, BOOST]])
  })

  test('a history that earned nothing can be neither claimed nor ended, until a new boost earns at once', async () => {
    const { boost, unstake, claim, unclaimed, enterEra } = await staking()
    boost(2n * BOOST)
    enterEra(1)
    unstake(BOOST)
    unstake(BOOST)
    enterEra(2)
    boost(BOOST)
    expect([failure(claim()), failure(unstake(BOOST))]).toEqual([
      'Capacity.NoRewardsEligibleToClaim',
      'Capacity.MustFirstClaimRewards',
    ])
    enterEra(3)
    expect(unclaimed().map(({ rewardEra, earnedAmount }) => [rewardEra, earnedAmount])).toEqual([
      [0, 0n],
      [2, REWARD],
    ])
  })
})

test('without an era’s total a claim fails, and the list is empty', async () => {
  const { chain, boost, claim, unclaimed, enterEra } = await staking()
  boost(BOOST)
  enterEra(2)
  chain.edit(({ storage }) => storage.Capacity.ProviderBoostRewardPools.remove(0))
  expect([unclaimed(), failure(claim())]).toEqual([[], 'Capacity.EraOutOfRange'])
})

test('the constants are those of a development build', async () => {
  expect((await staking()).chain.constants.Capacity).toEqual({
    MinimumStakingAmount: 1_000_000n,
    MinimumTokenBalance: 100_000_000n,
    MaxUnlockingChunks: 4,
    UnstakingThawPeriod: 2,
    MaxEpochLength: 28_800,
    CapacityPerToken: 20_000_000,
    EraLength: 50,
    ProviderBoostHistoryLimit: 30,
    MaxRetargetsPerRewardEra: 2,
    RewardPoolPerEra: 153_424_650_000_000n,
    RewardPercentCap: 5750,
    RewardPoolChunkLength: 5,
  })
})

test('the chunk length must divide the history limit', () => {
  const { pallets } = frequencyV2.settings
  const Capacity = (provided) => ({ ...pallets.Capacity!(provided)!, rewardPoolChunkLength: 7 })
  const settings = { ...frequencyV2.settings, pallets: { ...pallets, Capacity } }
  expect(() => runtimeOf({ ...frequencyV2, settings })).toThrow('must divide the history limit')
})
