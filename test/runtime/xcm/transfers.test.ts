import {
  ALL_ASSETS,
  assetsOfOwnChain,
  definite,
  fungible,
  HERE,
  latest,
  location,
  parachain,
  PARENT,
  SendFailure,
  siblingLocation,
} from '../../../runtime/xcm'
import {
  ALICE,
  type Bench,
  CLEAR_ORIGIN,
  dot,
  GOLD,
  gold,
  hash,
  ID,
  native,
  newExecutor,
  op,
  SIBLING,
  trap,
  UNLIMITED,
  US,
  withdraw,
} from './support'

let xcm: Bench
beforeEach(async () => void (xcm = await newExecutor()))

const TOPIC = op('SetTopic', ID)
const THERE = [trap(9)]
const ours = (amount: number) => fungible(US, BigInt(amount))
const ourGold = (amount: number) => fungible(location(1, parachain(1000), ...GOLD.interior), BigInt(amount))

const transferReserve = (dest, ...assets) => op('TransferReserveAsset', { assets, dest, xcm: THERE })
const depositReserve = (dest, then = THERE) => op('DepositReserveAsset', { assets: ALL_ASSETS, dest, xcm: then })
const reserveWithdraw = (reserve) => op('InitiateReserveWithdraw', { assets: ALL_ASSETS, reserve, xcm: THERE })
const teleport = (dest) => op('InitiateTeleport', { assets: ALL_ASSETS, dest, xcm: THERE })

test.each([
  ['TransferReserveAsset', [transferReserve(SIBLING, native(50), gold(60), dot(70))]],
  ['DepositReserveAsset', [withdraw(native(50), gold(60), dot(70)), depositReserve(SIBLING)]],
])('%s pays the destination’s account, and tells it in its own names and order', (_, message) => {
  const arrival = op('ReserveAssetDeposited', [dot(70), ours(50), ourGold(60)])
  expect(xcm.run(ALICE, message).sent).toEqual([[SIBLING, [arrival, CLEAR_ORIGIN, ...THERE, TOPIC]]])
  expect([ALICE, SIBLING].map(xcm.balances)).toEqual([
    [950, 940, 930],
    [1050, 60, 70],
  ])
})

test.each([
  ['InitiateReserveWithdraw', dot(50), reserveWithdraw, PARENT, withdraw(native(50))],
  ['InitiateTeleport', native(50), teleport, SIBLING, op('ReceiveTeleportedAsset', [ours(50)])],
])('%s burns the asset here', (_, asset, leave, destination, arrival) => {
  expect(xcm.run(ALICE, [withdraw(asset), leave(destination)])).toMatchObject({
    trapped: [],
    sent: [[destination, [arrival, CLEAR_ORIGIN, ...THERE, TOPIC]]],
  })
  expect(xcm.balances(destination)).toEqual([1000, 0, 0])
})

test.each([
  [reserveWithdraw(SIBLING), [dot(50)], 'UntrustedReserveLocation'],
  [reserveWithdraw(PARENT), [native(50), dot(50)], 'UntrustedReserveLocation'],
  [teleport(PARENT), [native(50)], 'UntrustedTeleportLocation'],
  [teleport(SIBLING), [native(50), dot(50)], 'UntrustedTeleportLocation'],
])('assets do not leave for a chain that is not trusted with each (%#)', (leave, assets, error) => {
  expect(xcm.run(ALICE, [withdraw(...assets), leave])).toMatchObject({ failure: [1, error], trapped: assets, sent: [] })
})

const refuse = (reason) => () => {
  throw new SendFailure(reason)
}

test.each([
  ['Unroutable', { target: () => undefined }],
  ['DestinationUnsupported', { wrapVersion: () => undefined }],
  ['ExceedsMaxMessageSize', { check: refuse('ExceedsMaxMessageSize') }],
  ['Transport', { enqueue: refuse('Transport') }],
  ['NotHoldingFees', { price: () => [gold(1)] }],
])('a transfer that fails with %s is undone', (error, transport) => {
  const checking = { account: hash('cc'), mint: 'Local' } as const
  const initiate = op('InitiateTransfer', {
    destination: SIBLING,
    preserveOrigin: false,
    assets: [op('Teleport', ALL_ASSETS)],
    remoteXcm: [],
  })
  for (const leave of [transferReserve(SIBLING, native(50)), depositReserve(SIBLING), teleport(SIBLING), initiate]) {
    expect(xcm.run(ALICE, [withdraw(native(50)), leave], { transport, checking })).toMatchObject({
      failure: [1, error],
      trapped: [native(50)],
      sent: [],
    })
  }
  expect(xcm.run(ALICE, [withdraw(dot(50)), reserveWithdraw(PARENT)], { transport })).toMatchObject({
    failure: [1, error],
    trapped: [dot(50)],
  })
  expect([ALICE, SIBLING].map((owner) => xcm.balances(owner)[0])).toEqual([800, 1000])
  expect(xcm.chain.query.System.Account(checking.account).data.free).toBe(0n)
})

test('an asset that the destination could not name stays here', () => {
  const deep = fungible(location(0, ...Array(8).fill(op('OnlyChild'))), 5n)
  const anything = { handles: () => true, withdraw() {}, deposit() {}, transfer() {}, checkIn() {}, checkOut() {} }
  const run = (leave) =>
    xcm.run(ALICE, [withdraw(native(50), deep), leave], {
      transactors: [anything],
      isReserve: () => true,
      isTeleporter: () => true,
    })
  for (const leave of [teleport(SIBLING), depositReserve(SIBLING)]) {
    expect(run(leave)).toMatchObject({ failure: [1, 'ReanchorFailed'], trapped: [native(50), deep] })
  }
  expect(run(transferReserve(SIBLING, deep)).failure).toEqual([1, 'LocationFull'])
  const { sent, trapped } = run(reserveWithdraw(SIBLING))
  expect([sent[0][1][0], trapped]).toEqual([withdraw(ours(50)), [deep]])
})

test('an onward message carries the topic of the moment, unless it ends in its own', () => {
  const events = { sent: jest.fn(), sendFailed: jest.fn(), instructionFailed: jest.fn() }
  const [topic, own] = [op('SetTopic', hash('70')), op('SetTopic', hash('71'))]
  const { sent } = xcm.run(ALICE, [CLEAR_ORIGIN, topic, depositReserve(PARENT, []), depositReserve(SIBLING, [own])], {
    events,
  })
  expect(sent.map(([, message]) => message.slice(2))).toEqual([[topic], [own]])
  expect(events.sent.mock.calls.map(([origin, destination]) => [origin, destination])).toEqual([
    [ALICE, PARENT],
    [ALICE, SIBLING],
  ])
  xcm.run(ALICE, [depositReserve(PARENT)], { events, transport: { enqueue: refuse('Transport') } })
  expect(events.sendFailed.mock.calls).toEqual([[ALICE, PARENT, 'Transport', ID]])
})

describe('InitiateTransfer', () => {
  const initiate = (terms) =>
    op('InitiateTransfer', { destination: SIBLING, preserveOrigin: false, assets: [], remoteXcm: THERE, ...terms })
  const UNPAID = op('UnpaidExecution', { weightLimit: UNLIMITED })
  const held = [native(100), gold(60), dot(70)]

  test('sends the fees first, and then each part in its own way', () => {
    const remoteFees = op('Teleport', definite(native(30)))
    const assets = [
      op('ReserveDeposit', definite(gold(99))),
      op('ReserveWithdraw', definite(dot(20))),
      op('Teleport', definite(native(40))),
    ]
    const { sent, trapped } = xcm.run(ALICE, [withdraw(...held), initiate({ remoteFees, assets })], {
      isReserve: () => true,
    })
    expect(sent[0][1]).toEqual([
      op('ReceiveTeleportedAsset', [ours(30)]),
      op('PayFees', { asset: ours(30) }),
      op('ReserveAssetDeposited', [ourGold(60)]),
      withdraw(dot(20)),
      op('ReceiveTeleportedAsset', [ours(40)]),
      CLEAR_ORIGIN,
      ...THERE,
      TOPIC,
    ])
    expect([trapped, xcm.balances(SIBLING)]).toEqual([
      [native(30), dot(50)],
      [1000, 60, 0],
    ])
  })

  test.each([
    ['an account by an alias', ALICE, [], [op('AliasOrigin', location(1, parachain(1000), ...ALICE.interior))]],
    ['this chain as it is', HERE, [], []],
    ['no origin as none', ALICE, [CLEAR_ORIGIN], [CLEAR_ORIGIN]],
  ])('preserves %s, and asks to run unpaid if it brings no fees', (_, origin, before, opening) => {
    expect(xcm.run(origin, [...before, initiate({ preserveOrigin: true })]).sent[0][1]).toEqual([
      ...opening,
      UNPAID,
      ...THERE,
      TOPIC,
    ])
  })

  test.each([
    [definite(native(101)), 'NotHoldingFees'],
    [ALL_ASSETS, 'TooManyAssets'],
    [definite(), 'TooManyAssets'],
  ])('needs exactly one asset for fees, and all of it (%#)', (filter, error) => {
    const run = xcm.run(ALICE, [withdraw(...held), initiate({ remoteFees: op('ReserveDeposit', filter) })])
    expect(run).toMatchObject({ failure: [1, error], trapped: held })
    expect(xcm.balances(SIBLING)).toEqual([1000, 0, 0])
  })
})

test('the way that an asset takes follows from whom the chain trusts', () => {
  const typeOf = (asset, destination, change?) =>
    xcm.use((executor) => executor.transferType(asset, destination), change).result
  const foreign = fungible(siblingLocation(3000), 1n)
  expect(typeOf(native(1), SIBLING)).toEqual(op('Teleport'))
  expect(typeOf(dot(1), PARENT)).toEqual(op('DestinationReserve'))
  expect(typeOf(gold(1), SIBLING)).toEqual(op('LocalReserve'))
  expect(typeOf(dot(1), SIBLING)).toEqual(op('RemoteReserve', latest(PARENT)))
  expect(typeOf(foreign, SIBLING)).toBeUndefined()
  expect(typeOf(foreign, SIBLING, { isTeleporter: assetsOfOwnChain })).toEqual(op('LocalReserve'))
})
