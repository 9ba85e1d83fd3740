import { weight } from '../../../core'
import {
  accountLocation,
  allCounted,
  definite,
  fungible,
  generalIndex,
  HERE,
  location,
  nonFungible,
  PARENT,
  XcmFailure,
} from '../../../runtime/xcm'
import {
  ALICE,
  type Bench,
  BOB,
  CHARLIE,
  CLEAR_ORIGIN,
  deposit,
  dot,
  gold,
  hash,
  native,
  newExecutor,
  op,
  SIBLING,
  trap,
  withdraw,
} from './support'

let xcm: Bench
beforeEach(async () => void (xcm = await newExecutor()))

const transfer = (beneficiary, ...assets) => op('TransferAsset', { assets, beneficiary })
const UNKNOWN = fungible(location(2), 5n)

describe('accounts', () => {
  test('what is withdrawn is deposited as far as each filter asks', () => {
    const message = [
      withdraw(native(100), gold(200), dot(300)),
      deposit(BOB, definite(gold(50), dot(999))),
      deposit(CHARLIE, allCounted(1)),
    ]
    expect(xcm.run(ALICE, message)).toMatchObject({ failure: undefined, used: 30, trapped: [gold(150)] })
    expect([ALICE, BOB, CHARLIE].map(xcm.balances)).toEqual([
      [900, 800, 700],
      [1000, 50, 300],
      [100, 0, 0],
    ])
  })

  test.each([
    ['more than there is', dot(1001), 'FailedToTransactAsset'],
    ['an unknown asset', UNKNOWN, 'AssetNotFound'],
    ['an instance of a token', nonFungible(HERE, op('Undefined')), 'AssetNotFound'],
  ])('withdrawing or transferring %s moves nothing at all', (_, asset, error) => {
    for (const instruction of [withdraw(native(100), asset), transfer(BOB, native(100), asset)]) {
      expect(xcm.run(ALICE, [instruction])).toMatchObject({ failure: [0, error], trapped: [] })
    }
    expect(xcm.balances(ALICE)).toEqual([1000, 1000, 1000])
  })

  test('a withdrawal may empty the account, and a transfer may not', () => {
    expect(xcm.run(BOB, [transfer(CHARLIE, native(991))]).failure).toEqual([0, 'FailedToTransactAsset'])
    expect(xcm.run(BOB, [transfer(CHARLIE, native(990)), withdraw(native(10))]).failure).toBeUndefined()
    expect([BOB, CHARLIE].map(xcm.balances)).toEqual([
      [0, 0, 0],
      [990, 0, 0],
    ])
  })

  test.each([
    ['too little to open the account', CHARLIE, [native(50), dot(9)]],
    ['an asset that cannot keep an account alive', CHARLIE, [gold(50)]],
    ['to a location with no account', location(2), [native(50)]],
  ])('a deposit of %s leaves everything in holding', (_, beneficiary, assets) => {
    expect(xcm.run(ALICE, [withdraw(...assets), deposit(beneficiary)])).toMatchObject({
      failure: [1, 'FailedToTransactAsset'],
      trapped: assets,
    })
    expect(xcm.balances(CHARLIE)).toEqual([0, 0, 0])
  })

  test('a deposit is tried again once a later asset has opened the account', () => {
    // As on a chain whose own token is the relay chain's, which sorts last.
    const books = xcm.use(({ transactor }) => transactor).result
    const renaming = { ...books, deposit: (asset, to) => books.deposit(asset.id.parents ? native(60) : asset, to) }
    const message = [withdraw(gold(50), dot(60)), deposit(CHARLIE)]
    expect(xcm.run(ALICE, message, { transactors: [renaming] }).failure).toBeUndefined()
    expect(xcm.balances(CHARLIE)).toEqual([60, 50, 0])
  })

  test('a failure of the books says which dispatch error it was', () => {
    const attempt = () => xcm.use(({ transactor }) => transactor.deposit(native(9), CHARLIE))
    expect(attempt).toThrow(new XcmFailure('FailedToTransactAsset', 'Token.BelowMinimum'))
  })
})

describe('assets that arrive', () => {
  test.each([
    ['ReserveAssetDeposited', PARENT, dot(50), SIBLING, 'UntrustedReserveLocation'],
    ['ReceiveTeleportedAsset', SIBLING, native(50), PARENT, 'UntrustedTeleportLocation'],
  ])('by %s need an origin that is trusted with each', (name, trusted, asset, stranger, error) => {
    expect(xcm.run(trusted, [op(name, [asset])])).toMatchObject({ failure: undefined, trapped: [asset] })
    expect(xcm.run(stranger, [op(name, [asset])])).toMatchObject({ failure: [0, error], trapped: [] })
    expect(xcm.run(trusted, [op(name, [asset, UNKNOWN])])).toMatchObject({ failure: [0, error], trapped: [] })
    expect(xcm.run(trusted, [op(name, [asset])], { isReserve: undefined, isTeleporter: undefined }).failure).toEqual([
      0,
      error,
    ])
  })

  const CHECKING = accountLocation(hash('cc'))
  const teleport = (mint, way, amount) => {
    const checking = { account: hash('cc'), mint }
    const leave = [withdraw(native(amount)), op('InitiateTeleport', { assets: allCounted(1), dest: SIBLING, xcm: [] })]
    const { failure } = xcm.run(SIBLING, way === 'in' ? [op('ReceiveTeleportedAsset', [native(amount)])] : leave, {
      checking,
    })
    return failure?.[1] ?? xcm.balances(CHECKING)[0]
  }

  test.each([
    ['Local', 'out', 'in'],
    ['NonLocal', 'in', 'out'],
  ])('with a %s mint, what went %s is all that can go %s', (mint, first, second) => {
    expect(teleport(mint, second, 50)).toBe('NotWithdrawable')
    expect(teleport(mint, first, 9)).toBe('NotDepositable')
    expect(teleport(mint, first, 50)).toBe(50)
    expect(teleport(mint, second, 51)).toBe('NotWithdrawable')
    expect(teleport(mint, second, 50)).toBe(0)
  })

  test('must fit into holding, even if they are of a kind that it has', () => {
    const arrive = (...ids) =>
      op(
        'ReserveAssetDeposited',
        ids.map((id) => fungible(location(0, generalIndex(id)), 1n)),
      )
    const setup = { maxAssetsIntoHolding: 2, isReserve: () => true }
    expect(xcm.run(PARENT, [arrive(1, 2, 3), arrive(4), arrive(1)], setup).failure).toEqual([2, 'HoldingWouldOverflow'])
  })
})

test('burning takes what there is, and expecting takes nothing', () => {
  const burn = op('BurnAsset', [native(30), gold(99), dot(1)])
  const message = [
    withdraw(native(100), gold(50)),
    burn,
    op('ExpectAsset', [native(70)]),
    op('ExpectAsset', [native(71)]),
  ]
  expect(xcm.run(ALICE, message)).toMatchObject({ failure: [3, 'ExpectationFalse'], trapped: [native(70)] })
})

describe('an exchange', () => {
  const message = [
    withdraw(native(100)),
    op('ExchangeAsset', { give: definite(native(60)), want: [dot(5)], maximal: false }),
  ]

  test('puts what was bought and the change into holding', () => {
    const exchange = jest.fn(() => [native(10), dot(5)])
    expect(xcm.run(ALICE, message, { exchanger: { exchange } }).trapped).toEqual([native(50), dot(5)])
    expect(exchange.mock.calls).toEqual([[ALICE, [native(60)], [dot(5)], false]])
  })

  test.each([undefined, { exchange: () => undefined }])('that nobody takes up gives everything back', (exchanger) => {
    expect(xcm.run(ALICE, message, { exchanger })).toMatchObject({ failure: [1, 'NoDeal'], trapped: [native(100)] })
  })
})

describe('a trap', () => {
  const account = ALICE.interior
  const hint = op('SetHints', { hints: [op('AssetClaimer', { location: BOB })] })

  test.each([
    ['the origin', [], SIBLING],
    ['the origin as it is at the end', [op('DescendOrigin', account)], location(1, ...SIBLING.interior, ...account)],
    ['the sender, if the origin is cleared', [op('DescendOrigin', account), CLEAR_ORIGIN], SIBLING],
    ['whoever a hint names', [hint], BOB],
  ])('is for %s', (_, instructions, claimer) => {
    expect(xcm.run(SIBLING, [withdraw(native(50)), ...instructions, trap(0)])).toMatchObject({
      claimer,
      trapped: [native(50)],
    })
  })

  test('adds its weight, and is not set for nothing', () => {
    const traps = { trap: () => weight(7), claim: () => false }
    expect([[withdraw(native(50))], [CLEAR_ORIGIN]].map((message) => xcm.run(ALICE, message, { traps }).used)).toEqual([
      17, 10,
    ])
  })

  test('gives up its assets to a claim that it knows', () => {
    const message = [op('ClaimAsset', { assets: [dot(50)], ticket: PARENT }), deposit(BOB)]
    for (const change of [{}, { traps: undefined }])
      expect(xcm.run(ALICE, message, change).failure).toEqual([0, 'UnknownClaim'])
    const claim = jest.fn(() => true)
    xcm.run(ALICE, message, { traps: { claim, trap: () => weight(0) } })
    expect([claim.mock.calls, xcm.balances(BOB)]).toEqual([[[ALICE, PARENT, [dot(50)]]], [1000, 0, 50]])
  })
})
