/** What its users can send, and what its runtime APIs tell them beforehand. */
import { alice, bob, charlie } from '../../..'
import { encode, weight } from '../../../core'
import * as xcm from '../../../runtime/xcm'
import { UNIT } from '../../support'
import { ASSET_HUB, BRIDGE_HUB, DOT, newBridge, NEWCOMER, op, read, SIBLING, transferArgs, TREASURY } from './support'

const { ALL_ASSETS, fungible, HERE, latest, location, PARENT, siblingLocation } = xcm

const HUB = siblingLocation(ASSET_HUB)
const TOPIC = op('SetTopic', `0x${'22'.repeat(32)}`)

let { chain, block, dots, apiResult } = {} as ReturnType<typeof newBridge>
beforeEach(() => {
  ;({ chain, block, dots, apiResult } = newBridge())
})

describe('delivery', () => {
  const send = (dest) => chain.tx.PolkadotXcm.send({ dest: latest(dest), message: latest([op('ClearOrigin'), TOPIC]) })

  test.each([PARENT, HUB])('costs a user the relay chain’s token, which the treasury gets: %#', (dest) => {
    const { upwardMessages, horizontalMessages } = block({ calls: [[bob.id, send(dest)]] })
    const bytes = upwardMessages[0] ?? horizontalMessages[0].data.subarray(1)
    const fee = 30_000_000_000n + 10_000_000n * BigInt(encode(xcm.Xcm, read(bytes)).length)
    expect([dots(bob.id), dots(TREASURY)]).toEqual([100n * DOT - fee, fee])
  })

  test('cannot be paid for with Frequency’s own token', () => {
    expect(block({ calls: [[charlie.id, send(PARENT)]] }).errors).toEqual(['PolkadotXcm.FeesNotMet'])
  })

  test('is free for root, and in version 4 while the destination’s is unknown', () => {
    const { upwardMessages } = block({ calls: [send(PARENT)] })
    expect([upwardMessages[0][0], dots(TREASURY)]).toEqual([4, 0n])
  })
})

describe('a transfer', () => {
  const [relays, own] = [fungible(PARENT, DOT), fungible(HERE, UNIT)]
  const attempt = (name: string, dest, asset) =>
    block({ calls: [[bob.id, chain.tx.PolkadotXcm[name](transferArgs(dest, NEWCOMER, asset))]] })

  test('of the relay chain’s token to Asset Hub withdraws it there', () => {
    const [{ recipient, data }] = attempt('limitedReserveTransferAssets', HUB, relays).horizontalMessages
    expect([recipient, read(data.subarray(1))[0]]).toEqual([ASSET_HUB, op('WithdrawAsset', [relays])])
  })

  test('of its own token to a public para keeps the reserve here', () => {
    const [{ data }] = attempt('limitedReserveTransferAssets', siblingLocation(SIBLING), own).horizontalMessages
    expect(read(data.subarray(1))[0]).toEqual(op('ReserveAssetDeposited', [fungible(siblingLocation(2000), UNIT)]))
  })

  test.each([
    [
      'through the relay chain',
      'limitedReserveTransferAssets',
      siblingLocation(SIBLING),
      relays,
      'LocalExecutionIncompleteWithError(0, Barrier)',
    ],
    ['of its own token to Asset Hub by reserve', 'limitedReserveTransferAssets', HUB, own, 'Filtered'],
    [
      'of its own token to a public para by teleport',
      'limitedTeleportAssets',
      siblingLocation(SIBLING),
      own,
      'Filtered',
    ],
    ['of the relay chain’s token by teleport', 'limitedTeleportAssets', PARENT, relays, 'Filtered'],
  ])('%s is refused', (_, name, dest, asset, error) => {
    expect([attempt(name, dest, asset).errors, dots(bob.id)]).toEqual([[`PolkadotXcm.${error}`], 100n * DOT])
  })
})

test('only root creates a foreign asset', () => {
  const create = chain.tx.ForeignAssets.create({ id: HUB, admin: alice.id, minBalance: 1n })
  expect(block({ calls: [[alice.id, create]] }).errors).toEqual(['BadOrigin'])
})

describe('the runtime APIs', () => {
  test('list only the relay chain’s token for fees', () => {
    const listed = (xcmVersion) => apiResult('XcmPaymentApi', 'queryAcceptablePaymentAssets', { xcmVersion })
    expect([listed(4), listed(2)]).toEqual([[{ type: 'V4', value: PARENT }], []])
  })

  test.each([
    [latest(PARENT), 3n * 98_990_000_000n],
    [latest(HERE), 3n * 989_932_000n],
    [latest(HUB), 'AssetNotFound'],
    [{ type: 'V4', value: PARENT }, 'VersionedConversionFailed'],
  ])('quote three seconds without their proof: %#', (asset, quote) => {
    expect(apiResult('XcmPaymentApi', 'queryWeightToAssetFee', { weight: weight(3e12, 1 << 20), asset })).toBe(quote)
  })

  const wild = (type: string, value?) => op('Wild', op(type, value))

  test.each([
    [ALL_ASSETS, 3],
    [wild('AllCounted', 0), 1],
    [wild('AllCounted', 2), 2],
    [wild('AllOfCounted', { id: HERE, fun: 'Fungible', count: 9 }), 3],
    [wild('AllOf', { id: HERE, fun: 'Fungible' }), 1],
    [wild('AllOf', { id: HERE, fun: 'NonFungible' }), 4],
    [op('Definite', [fungible(HERE, 1n), fungible(PARENT, 1n)]), 2],
  ])('weigh a deposit by how many assets it may match: %#', (assets, count) => {
    const message = latest([op('DepositAsset', { assets, beneficiary: HERE })])
    expect(apiResult('XcmPaymentApi', 'queryXcmWeight', { message })).toEqual(weight(count * 705_405_000, count * 4768))
  })

  const ethereum = location(2, xcm.globalConsensus({ type: 'Ethereum', value: { chainId: 1n } }))

  test.each([
    [PARENT, PARENT, true, false],
    [PARENT, siblingLocation(BRIDGE_HUB), true, false],
    [PARENT, siblingLocation(SIBLING), false, false],
    [siblingLocation(SIBLING), siblingLocation(SIBLING), true, false],
    [location(1, xcm.parachain(SIBLING), xcm.generalIndex(1)), siblingLocation(SIBLING), false, false],
    [ethereum, HUB, true, false],
    [ethereum, siblingLocation(BRIDGE_HUB), false, false],
    [HERE, HUB, false, true],
    [HERE, PARENT, false, false],
  ])('tell who is a reserve, and who a teleporter: %#', (id, where, ...trust) => {
    const args = { asset: latest(fungible(id, 1n)), location: latest(where) }
    const methods = ['isTrustedReserve', 'isTrustedTeleporter']
    expect(methods.map((method) => apiResult('TrustedQueryApi', method, args))).toEqual(trust)
  })

  test('cannot tell that of an abstract asset', () => {
    const asset = { type: 'V3', value: fungible(op('Abstract', NEWCOMER) as never, 1n) }
    const answer = apiResult('TrustedQueryApi', 'isTrustedReserve', { asset, location: latest(HUB) })
    expect(answer).toBe('VersionedAssetConversionFailed')
  })
})
