import { palletAccount, weight } from '../../../../core'
import { siblingAccount } from '../../../../runtime/parachains'
import { allCounted, childLocation, fungible, HERE, latest, mergeAssets, PARENT } from '../../../../runtime/xcm'
import {
  ABSTRACT,
  ALICE,
  AT_BOB,
  CLEAR_ORIGIN,
  CLOSED,
  DELIVERY_PRICE,
  depositTo,
  type Fixture,
  HUB,
  names,
  op,
  PARA,
  RELEASES,
  TOO_FAR,
  TWIN,
  UNLIMITED,
  US,
} from './support'

describe.each(RELEASES)('release $release', ({ newXcm, incomplete }) => {
  let t: Fixture
  beforeEach(async () => void (t = await newXcm()))

  const LIMIT = op('Limited', weight(5, 6))
  const CHECKING = palletAccount('py/xcmch')
  const buy = (fees, weightLimit: unknown = LIMIT) => op('BuyExecution', { fees, weightLimit })
  const [native, dot, hubs, twins] = [HERE, PARENT, HUB, TWIN].map((id) => fungible(id, 100n))

  function transfer(name, dest, assets, feeAssetItem = 0) {
    const args = { dest: latest(dest), beneficiary: latest(AT_BOB), assets: latest(assets), feeAssetItem }
    return t.run(ALICE, name, /^(limited|transfer)/.test(name) ? { ...args, weightLimit: LIMIT } : args)
  }

  function explicitly(dest, assets, assetsTransferType, feesId, feesTransferType = assetsTransferType) {
    return t.run(ALICE, 'transferAssetsUsingTypeAndThen', {
      dest: latest(dest),
      assets: latest(assets),
      assetsTransferType,
      remoteFeesId: latest(feesId),
      feesTransferType,
      customXcmOnDest: latest([op('Trap', 1n)]),
      weightLimit: LIMIT,
    })
  }

  test.each([
    ['teleportAssets', UNLIMITED],
    ['limitedTeleportAssets', LIMIT],
    ['transferAssets', LIMIT],
  ])('%s burns an asset, checks it out and announces it', (name, limit) => {
    const { events } = transfer(name, TWIN, [twins])
    const there = fungible(HERE, 100n)
    const message = [op('ReceiveTeleportedAsset', [there]), CLEAR_ORIGIN, buy(there, limit), depositTo(AT_BOB)]
    expect(t.sent()).toEqual([[TWIN, 'V5', message]])
    expect(events).toMatchObject([
      ['Attempted', { outcome: { type: 'Complete' } }],
      ['FeesPaid', {}],
      ['Sent', { message }],
    ])
    expect([t.balance(ALICE, TWIN), t.balance(CHECKING, TWIN), t.balance(ALICE)]).toEqual([
      900n,
      400n,
      1000n - DELIVERY_PRICE,
    ])
  })

  test.each([
    ['reserveTransferAssets', UNLIMITED],
    ['limitedReserveTransferAssets', LIMIT],
    ['transferAssets', LIMIT],
  ])('%s keeps our own token in the destination’s account', (name, limit) => {
    transfer(name, PARA, [native])
    const there = fungible(US, 100n)
    expect(t.sent()).toEqual([
      [PARA, 'V5', [op('ReserveAssetDeposited', [there]), CLEAR_ORIGIN, buy(there, limit), depositTo(AT_BOB)]],
    ])
    expect([t.balance(ALICE), t.balance(siblingAccount(4000))]).toEqual([900n - DELIVERY_PRICE, 100n])
  })

  test('an asset that goes home to its reserve is burned here and withdrawn there', () => {
    transfer('limitedReserveTransferAssets', PARENT, [dot])
    const there = fungible(HERE, 100n)
    expect(t.sent()).toEqual([
      [PARENT, 'V5', [op('WithdrawAsset', [there]), CLEAR_ORIGIN, buy(there), depositTo(AT_BOB)]],
    ])
    expect([t.balance(ALICE, PARENT), t.chain.query.Assets.Asset(0)!.supply]).toEqual([900n, 900n])
  })

  test('an asset of a third chain goes through that reserve, with half of the fees for each hop', () => {
    const { events } = transfer('transferAssets', PARA, [fungible(PARENT, 101n)])
    const onward = {
      assets: allCounted(1),
      dest: childLocation(4000),
      xcm: [buy(fungible(PARENT, 51n)), depositTo(AT_BOB)],
    }
    const atReserve = [CLEAR_ORIGIN, buy(fungible(HERE, 50n)), op('DepositReserveAsset', onward)]
    expect(t.sent()).toEqual([[PARENT, 'V5', [op('WithdrawAsset', [fungible(HERE, 101n)]), ...atReserve]]])
    expect(names(events)).toEqual(['Sent', 'Attempted'])
    expect([t.balance(ALICE, PARENT), t.balance(ALICE)]).toEqual([899n, 1000n - DELIVERY_PRICE])
  })

  test('two assets that go the same way travel together, sorted as the destination names them', () => {
    transfer('transferAssets', TWIN, [fungible(HERE, 30n), twins], 0)
    const [ours, theirs] = [fungible(US, 30n), fungible(HERE, 100n)]
    expect(t.sent()[0][2]).toEqual([
      op('ReceiveTeleportedAsset', [theirs, ours]),
      CLEAR_ORIGIN,
      buy(ours),
      depositTo(AT_BOB, 2),
    ])
  })

  test.each([
    [0, 'ReserveAssetDeposited', US, 'WithdrawAsset', HERE],
    [1, 'WithdrawAsset', HERE, 'ReserveAssetDeposited', US],
  ])(
    'fees at index %i that go another way arrive first, and pay before the rest',
    (index, first, feesId, second, restId) => {
      transfer('transferAssets', HUB, [native, hubs], index)
      const [fees, rest] = [fungible(feesId, 100n), fungible(restId, 100n)]
      expect(t.sent()[0][2]).toEqual([
        op(first, [fees]),
        buy(fees),
        op(second, [rest]),
        CLEAR_ORIGIN,
        depositTo(AT_BOB, 2),
      ])
      expect([t.balance(ALICE, HUB), t.balance(siblingAccount(1000))]).toEqual([900n, 100n])
    },
  )

  test('the caller can choose the ways, and what happens on arrival', () => {
    explicitly(TWIN, [native, twins], op('LocalReserve'), TWIN, op('Teleport'))
    const fees = fungible(HERE, 100n)
    const reserved = op('ReserveAssetDeposited', [fungible(US, 100n)])
    expect(t.sent()[0][2]).toEqual([
      op('ReceiveTeleportedAsset', [fees]),
      buy(fees),
      reserved,
      CLEAR_ORIGIN,
      op('Trap', 1n),
    ])
    explicitly(PARA, [dot], op('RemoteReserve', op('V4', PARENT)), PARENT, op('RemoteReserve', latest(PARENT)))
    expect(t.sent()).toMatchObject([[PARENT, 'V5', { length: 4 }]])
  })

  test.each([
    ['TooManyAssets', () => transfer('transferAssets', HUB, mergeAssets([native, dot, hubs]))],
    ['Empty', () => transfer('transferAssets', HUB, [])],
    ['Empty', () => transfer('transferAssets', HUB, [native], 1)],
    ['Empty', () => transfer('teleportAssets', TWIN, [twins], 1)],
    ['Filtered', () => transfer('teleportAssets', HUB, [native])],
    ['Filtered', () => transfer('reserveTransferAssets', TWIN, [twins])],
    ['Filtered', () => explicitly(HUB, [native], op('Teleport'), HERE)],
    ['TooManyReserves', () => transfer('reserveTransferAssets', HUB, [native, hubs])],
    ['TooManyReserves', () => transfer('transferAssets', HUB, [native, hubs], 2)],
    ['InvalidAssetUnknownReserve', () => transfer('transferAssets', HUB, [fungible(PARA, 1n)])],
    ['InvalidAssetUnsupportedReserve', () => transfer('transferAssets', PARA, [native, dot], 0)],
    ['InvalidAssetUnsupportedReserve', () => transfer('transferAssets', PARA, [native, dot], 1)],
    ['InvalidAssetUnsupportedReserve', () => transfer('transferAssets', PARA, [dot, hubs], 1)],
    ['InvalidAssetUnsupportedReserve', () => explicitly(PARA, [dot], op('DestinationReserve'), PARENT)],
    ['FeesNotMet', () => transfer('transferAssets', PARA, [fungible(PARENT, 1n)])],
    ['FeesNotMet', () => transfer('transferAssets', PARA, [fungible(HERE, 995n)])],
    ['FeesNotMet', () => explicitly(PARA, [native], op('LocalReserve'), PARENT)],
    ['CannotCheckOutTeleport', () => transfer('teleportAssets', TWIN, [fungible(TWIN, 501n)])],
    ['CannotReanchor', () => transfer('transferAssets', TOO_FAR, [native])],
    [incomplete, () => transfer('transferAssets', PARENT, [fungible(PARENT, 1001n)])],
    ['SendFailure', () => transfer('transferAssets', CLOSED, [native])],
    [
      'BadVersion',
      () =>
        t.run(ALICE, 'teleportAssets', {
          dest: latest(TWIN),
          beneficiary: latest(AT_BOB),
          assets: op('V3', [ABSTRACT]),
          feeAssetItem: 0,
        }),
    ],
  ])('a transfer that fails with %s moves nothing (%#)', (error, attempt) => {
    expect(attempt().error).toEqual(error)
    expect([HERE, PARENT, HUB, TWIN].map((asset) => t.balance(ALICE, asset))).toEqual(Array(4).fill(1000n))
    expect([t.sent(), t.balance(CHECKING, TWIN)]).toEqual([[], 500n])
  })

  test('each filter closes its own way, by whichever call', async () => {
    const errors = () =>
      [
        transfer('teleportAssets', TWIN, [twins]),
        transfer('transferAssets', TWIN, [twins]),
        transfer('reserveTransferAssets', PARA, [native]),
        transfer('transferAssets', PARENT, [dot]),
        transfer('transferAssets', PARA, [dot]),
      ].map(({ error }) => error === 'Filtered')
    t = await newXcm({ mayTeleport: () => false })
    expect(errors()).toEqual([true, true, false, false, false])
    t = await newXcm({ mayReserveTransfer: () => false })
    expect(errors()).toEqual([false, false, true, true, true])
  })
})
