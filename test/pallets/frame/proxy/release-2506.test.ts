import { alice, bob } from '../../../..'
import { ZERO_HASH } from '../../../../core'
import { allows } from '../../../../genesis/frequency/release-2.0/proxy-types'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'

/** 20 units and 8 bytes, and then 33 bytes for a proxy or 66 for an announcement, at 100 000 a byte. */
const FOR_PROXY = 2_004_100_000n
const FOR_ANNOUNCEMENT = 2_007_400_000n

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const reserved = () => chain.query.System.Account(alice.id).data.reserved
const poke = () => chain.submit(alice, chain.tx.Proxy.pokeDeposit())
const paysFee = (receipt) => receipt.event('System.ExtrinsicSuccess').dispatchInfo.paysFee

test('giving up a pure account is an event', () => {
  const created = chain.submit(alice, chain.tx.Proxy.createPure({ proxyType: 'Any', delay: 0, index: 7 }))
  const { pure } = created.event('Proxy.PureCreated')
  const details = { spawner: alice.id, proxyType: 'Any', index: 7, height: chain.head.number } as const
  expect(chain.dispatch(pure, chain.tx.Proxy.killPure({ ...details, extIndex: 2 })).error).toBe('Proxy.NoPermission')
  const killed = chain.dispatch(pure, chain.tx.Proxy.killPure({ ...details, extIndex: 1 }))
  expect(killed.event('Proxy.PureKilled')).toEqual({
    pure,
    spawner: alice.id,
    proxyType: 'Any',
    disambiguationIndex: 7,
  })
  expect(reserved()).toBe(0n)
})

test('poking brings both deposits to today’s price, and is free only then', () => {
  expect(paysFee(poke())).toBe('Yes')
  expect(chain.query.Proxy.Proxies(alice.id)).toEqual([[], 0n])
  chain.dispatch(alice.id, chain.tx.Proxy.addProxy({ delegate: bob.id, proxyType: 'Any', delay: 0 }))
  chain.dispatch(bob.id, chain.tx.Proxy.addProxy({ delegate: alice.id, proxyType: 'Any', delay: 1 }))
  chain.dispatch(alice.id, chain.tx.Proxy.announce({ real: bob.id, callHash: ZERO_HASH }))
  expect(paysFee(poke())).toBe('Yes')

  chain.edit(({ storage: { Proxy }, pallets }) => {
    Proxy.Proxies.set(alice.id, [Proxy.Proxies.get(alice.id)[0], FOR_PROXY - 5n])
    Proxy.Announcements.set(alice.id, [Proxy.Announcements.get(alice.id)[0], FOR_ANNOUNCEMENT + 9n])
    pallets.Balances.reserves.reserve(alice.id, 4n)
  })
  const receipt = poke()
  expect(receipt.events.filter(({ name }) => name === 'DepositPoked').map(({ data }) => data)).toEqual([
    { who: alice.id, kind: 'Proxies', oldDeposit: FOR_PROXY - 5n, newDeposit: FOR_PROXY },
    { who: alice.id, kind: 'Announcements', oldDeposit: FOR_ANNOUNCEMENT + 9n, newDeposit: FOR_ANNOUNCEMENT },
  ])
  expect([paysFee(receipt), reserved()]).toEqual(['No', FOR_PROXY + FOR_ANNOUNCEMENT])
})

test('a staking proxy may stake, boost, unstake and collect, but not change its target', () => {
  const may = (name: string) => allows('Staking', { pallet: 'Capacity', name, args: {} })
  expect(['stake', 'providerBoost', 'unstake', 'withdrawUnstaked', 'claimStakingRewards'].every(may)).toBe(true)
  expect(['changeStakingTarget', 'setEpochLength'].some(may)).toBe(false)
})
