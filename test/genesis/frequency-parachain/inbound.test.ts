/** What it does with other chains' messages. The figures are worked out from the release's benchmarks. */
import { alice, bob, siblingAccount } from '../../..'
import { Call, palletAccount, weight } from '../../../core'
import * as xcm from '../../../runtime/xcm'
import { UNIT } from '../../support'
import {
  arrival,
  ASSET_HUB,
  BRIDGE_HUB,
  buy,
  createAsset,
  depositTo,
  DOT,
  newBridge,
  NEWCOMER,
  op,
  SIBLING,
  transferArgs,
  UNLIMITED,
} from './support'

const { accountId32, accountLocation, ALL_ASSETS, fungible, HERE, location, PARENT, siblingLocation } = xcm

const UNPAID = op('UnpaidExecution', { weightLimit: UNLIMITED, checkOrigin: undefined })
const WESTEND = { type: 'ByGenesis', value: '0xe143f23803ac50e8f6f8e62695d1ce9e4e1d68aa36c1cd2cfd15340213f3423e' }
const HUB_TOKEN = location(1, xcm.parachain(ASSET_HUB), xcm.palletInstance(50), xcm.generalIndex(1984))
const ONE_DOT = fungible(PARENT, DOT)

let { chain, block, receive, free, dots } = {} as ReturnType<typeof newBridge>
beforeEach(() => {
  ;({ chain, block, receive, free, dots } = newBridge())
})

describe('the relay chain’s token', () => {
  test.each(['relay', ASSET_HUB, BRIDGE_HUB] as const)('comes from %s, and the fee is burned', (from) => {
    expect(receive(from, arrival(ONE_DOT))).toBe('Complete')
    // 740,850,000 picoseconds at 98,990,000,000 a second, and 4,768 bytes of proof at 1,024 a mebibyte.
    const arrived = DOT - (73_336_741n + 4n)
    expect([dots(NEWCOMER), chain.query.ForeignAssets.Asset(PARENT).supply]).toEqual([arrived, 100n * DOT + arrived])
  })

  test.each([
    ['from a public para', SIBLING, arrival(ONE_DOT), 'UntrustedReserveLocation'],
    ['by teleport', 'relay', arrival(ONE_DOT, 'ReceiveTeleportedAsset'), 'UntrustedTeleportLocation'],
    ['by teleport from Asset Hub', ASSET_HUB, arrival(ONE_DOT, 'ReceiveTeleportedAsset'), 'UntrustedTeleportLocation'],
    ['with too little for the fee', 'relay', arrival(fungible(PARENT, 73_336_744n)), 'TooExpensive'],
  ] as const)('does not come %s', (_, from, message, error) => {
    expect([receive(from, message), dots(NEWCOMER)]).toEqual([error, 0n])
  })

  test.each([
    ['an account on Westend', accountLocation(NEWCOMER, WESTEND as never), 'Complete'],
    ['a sibling', siblingLocation(SIBLING), 'Complete'],
    ['the relay chain', PARENT, 'Complete'],
    ['an account on Polkadot', accountLocation(NEWCOMER, { type: 'Polkadot' }), 'FailedToTransactAsset'],
    ['an account of the relay chain', location(1, accountId32(NEWCOMER)), 'FailedToTransactAsset'],
  ])('is deposited only where there is an account: %s', (_, beneficiary, outcome) => {
    expect(receive('relay', arrival(ONE_DOT, undefined, beneficiary))).toBe(outcome)
  })
})

test('no other foreign asset buys weight or is kept, even from its reserve and once it is created', () => {
  block({ calls: [createAsset(chain, HUB_TOKEN)] })
  const token = fungible(HUB_TOKEN, DOT)
  expect(receive(ASSET_HUB, arrival(token))).toBe('TooExpensive')
  const both = [op('ReserveAssetDeposited', [ONE_DOT, token]), buy(ONE_DOT), depositTo(accountLocation(bob.id), 2)]
  expect(receive(ASSET_HUB, both)).toBe('AssetNotFound')
})

describe('its own token', () => {
  const own = (units: bigint) => fungible(HERE, units * UNIT)

  test('buys weight at the price of transactions, and the author gets that', () => {
    block({ calls: [chain.tx.Balances.forceSetBalance({ who: siblingAccount(SIBLING), newFree: 10n * UNIT })] })
    const collators = () => free(alice.id) + free(bob.id)
    const [before, issued] = [collators(), chain.query.Balances.TotalIssuance()]
    expect(receive(SIBLING, arrival(own(5n), 'WithdrawAsset'))).toBe('Complete')
    // 1,448,545,000 picoseconds at 989,932 billionths each.
    const fee = 1_433_961n
    expect([free(NEWCOMER), collators() - before]).toEqual([5n * UNIT - fee, fee])
    expect(chain.query.Balances.TotalIssuance()).toBe(issued)
  })

  test('is teleported to Asset Hub, and no more comes back than left', () => {
    const back = (units: bigint) => arrival(own(units), 'ReceiveTeleportedAsset')
    expect(receive(ASSET_HUB, back(1n))).toBe('NotWithdrawable')
    const args = transferArgs(siblingLocation(ASSET_HUB), NEWCOMER, own(5n))
    expect(block({ calls: [[bob.id, chain.tx.PolkadotXcm.limitedTeleportAssets(args)]] }).errors).toEqual([undefined])
    const away = () => free(palletAccount('py/xcmch'))
    expect(away()).toBe(5n * UNIT)
    expect(receive(BRIDGE_HUB, back(2n))).toBe('UntrustedTeleportLocation')
    expect([receive(ASSET_HUB, back(2n)), away()]).toEqual(['Complete', 3n * UNIT])
    expect(receive(ASSET_HUB, back(4n))).toBe('NotWithdrawable')
  })

  test('has no reserve on Asset Hub', () => {
    expect(receive(ASSET_HUB, arrival(own(1n)))).toBe('UntrustedReserveLocation')
  })
})

describe('the barrier', () => {
  const body = (type: string) => op('DescendOrigin', [op('Plurality', { id: { type }, part: { type: 'Voice' } })])
  const subscription = [op('SubscribeVersion', { queryId: 1n, maxResponseWeight: weight(0) })]
  const home = op('InitiateReserveWithdraw', { assets: ALL_ASSETS, reserve: PARENT, xcm: [] })
  const response = { queryId: 9n, response: op('Null'), maxWeight: weight(0), querier: undefined }

  test.each([
    ['the relay chain asks to run for free', 'relay', [UNPAID], 'Complete'],
    ['its executive asks', 'relay', [body('Executive'), UNPAID], 'Complete'],
    ['another of its bodies asks', 'relay', [body('Technical'), UNPAID], 'Barrier'],
    ['Asset Hub asks', ASSET_HUB, [UNPAID], 'Barrier'],
    ['the relay chain neither pays nor asks', 'relay', [op('ClearOrigin')], 'Barrier'],
    ['the relay chain subscribes', 'relay', subscription, 'Complete'],
    ['a sibling subscribes', SIBLING, subscription, 'Complete'],
    ['a sibling’s user subscribes', SIBLING, [op('DescendOrigin', [accountId32(bob.id)]), ...subscription], 'Barrier'],
    ['nobody waits for a response', 'relay', [op('QueryResponse', response)], 'Barrier'],
    ['the relay chain is to be a reserve', 'relay', [UNPAID, home], 'Barrier'],
    ['an appendix says so', 'relay', [UNPAID, op('SetAppendix', [op('SetErrorHandler', [home])])], 'Barrier'],
  ] as const)('when %s', (_, from, message, outcome) => {
    expect(receive(from, message)).toBe(outcome)
  })
})

describe('a message never runs with', () => {
  test('a Transact, even from the relay chain', () => {
    const call = chain.encode(Call, chain.tx.System.remarkWithEvent({ remark: Uint8Array.of(1) }))
    const transact = op('Transact', { originKind: 'SovereignAccount', fallbackMaxWeight: undefined, call })
    expect(receive('relay', [UNPAID, transact])).toBe('Unsupported')
  })

  test('news of a channel', () => {
    expect(receive('relay', [op('HrmpChannelAccepted', { recipient: SIBLING })])).toBe('Overweight')
  })

  test('more than 20 instructions', () => {
    const message = (length: number) => [UNPAID, ...Array(length - 1).fill(op('ClearError'))]
    expect([20, 21].map((length) => receive('relay', message(length)))).toEqual(['Complete', 'Unsupported'])
  })
})

test('holding has room for four assets', () => {
  const tokens = (count: number) =>
    Array.from({ length: count }, (_, at) => fungible(location(1, xcm.parachain(ASSET_HUB), xcm.generalIndex(at)), 1n))
  const holding = (others: number) => [
    op('ReserveAssetDeposited', [ONE_DOT]),
    buy(ONE_DOT),
    op('ReserveAssetDeposited', tokens(others)),
  ]
  expect([3, 4].map((others) => receive(ASSET_HUB, holding(others)))).toEqual(['Complete', 'HoldingWouldOverflow'])
})
