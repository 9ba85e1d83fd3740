import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, ROOT } from '../../../..'
import { signed, weight, ZERO_HASH } from '../../../../core'
import { siblingAccount } from '../../../../runtime/parachains'
import { fungible, HERE, latest, PARENT } from '../../../../runtime/xcm'
import {
  ABSTRACT,
  ALICE,
  AT_ALICE,
  AT_BOB,
  BOB,
  CLEAR_ORIGIN,
  DELIVERY_PRICE,
  depositTo,
  execution,
  type Fixture,
  HUB,
  newXcm,
  op,
  PARA,
  TOO_FAR,
  UNLIMITED,
} from './support'

let t: Fixture
beforeEach(async () => void (t = await newXcm()))

const TEN = [fungible(HERE, 10n)]
const UNCONVERTIBLE = op('Err', 'VersionedConversionFailed')
const ONLY_V3 = op('V3', [op('BurnAsset', [ABSTRACT])])
const report = (destination) => op('ReportError', { destination, queryId: 1n, maxWeight: weight(0) })
const PAYING = op('SetFeesMode', { jitWithdraw: true })
const types = (list) => list.map(({ type }) => type)
const transfer = () =>
  t.chain.tx.PolkadotXcm.transferAssets({
    dest: latest(PARA),
    beneficiary: latest(AT_BOB),
    assets: latest(TEN),
    feeAssetItem: 0,
    weightLimit: UNLIMITED,
  })

describe('DryRunApi', () => {
  const tryCall = (call, resultXcmsVersion = 4) =>
    t.chain.apis.DryRunApi.dryRunCall({ origin: signed(ALICE), call, resultXcmsVersion })
  const tryXcm = (from, xcm) => t.chain.apis.DryRunApi.dryRunXcm({ originLocation: latest(from), xcm })

  test('a call shows its own events and messages, in the version asked for, and changes nothing', () => {
    t.run(ROOT, 'send', { dest: latest(HUB), message: latest([]) })
    const effects = tryCall(transfer()).value as never as Record<string, never[]>
    expect(effects).toMatchObject({
      executionResult: op('Ok', { paysFee: 'Yes' }),
      localXcm: op('V4', [op('TransferAsset', { assets: TEN, beneficiary: PARA })]),
      forwardedXcms: [[op('V4', PARA), [{ type: 'V4', value: { length: 5 } }]]],
    })
    expect(t.balance(ALICE)).toBe(1000n)
    const real = t.chain.dispatch(ALICE, transfer()).events
    expect(effects.emittedEvents.map(({ name }) => name)).toEqual(real.map(({ name }) => name))
  })

  test('a call that fails shows its error, and no message', () => {
    expect(tryCall(t.chain.tx.PolkadotXcm.execute(execution(op('Trap', 1n)))).value).toEqual({
      executionResult: op('Err', {
        postInfo: { actualWeight: expect.anything(), paysFee: 'Yes' },
        error: 'PolkadotXcm.LocalExecutionIncomplete',
      }),
      emittedEvents: [],
      forwardedXcms: [],
    })
  })

  test('a message meets the barrier unpaid, and what it sends is grouped by destination', () => {
    expect(tryXcm(PARA, latest([CLEAR_ORIGIN])).value).toMatchObject({
      executionResult: op('Incomplete', { error: { error: op('Barrier') } }),
    })
    t.chain.dispatch(ROOT, t.chain.tx.Balances.forceSetBalance({ who: siblingAccount(1000), newFree: 100n }))
    expect(tryXcm(HUB, op('V3', [PAYING, report(HUB), report(PARA), report(HUB)])).value).toMatchObject({
      executionResult: op('Complete', { used: weight(40) }),
      forwardedXcms: [
        [op('V3', HUB), [{ type: 'V3' }, { type: 'V3' }]],
        [op('V3', PARA), [{ type: 'V3' }]],
      ],
    })
    expect(t.sent()).toEqual([])
  })

  test('what a version cannot say is an error', () => {
    expect(tryXcm(HUB, ONLY_V3)).toEqual(UNCONVERTIBLE)
    expect(tryCall(transfer(), 2)).toEqual(UNCONVERTIBLE)
    const hints = op('SetHints', { hints: [] })
    expect(tryCall(t.chain.tx.PolkadotXcm.execute(execution(hints)))).toEqual(UNCONVERTIBLE)
    expect(tryCall(t.chain.tx.PolkadotXcm.send({ dest: latest(HUB), message: latest([hints]) }))).toEqual(UNCONVERTIBLE)
  })
})

test('XcmPaymentApi prices weight and delivery', () => {
  const api = t.chain.apis.XcmPaymentApi
  expect(api.queryAcceptablePaymentAssets({ xcmVersion: 3 })).toEqual(op('Ok', [op('V3', PARENT)]))
  expect(api.queryAcceptablePaymentAssets({ xcmVersion: 2 })).toEqual(op('Ok', []))

  expect(api.queryXcmWeight({ message: latest([CLEAR_ORIGIN, op('SetAppendix', [CLEAR_ORIGIN])]) })).toEqual(
    op('Ok', weight(30)),
  )
  const noCall = op('Transact', { originKind: 'Xcm', call: Uint8Array.of(200) })
  expect(api.queryXcmWeight({ message: latest([noCall]) })).toEqual(op('Err', 'WeightNotComputable'))
  expect(api.queryXcmWeight({ message: ONLY_V3 })).toEqual(UNCONVERTIBLE)

  const fee = (asset) => api.queryWeightToAssetFee({ weight: weight(30), asset })
  expect([latest(PARENT), latest(HUB), op('V3', ABSTRACT.id)].map(fee)).toEqual([
    op('Ok', 30n),
    op('Err', 'AssetNotFound'),
    UNCONVERTIBLE,
  ])

  const delivery = (to, message) => api.queryDeliveryFees({ destination: op('V3', to), message })
  expect(delivery(HUB, op('V4', []))).toEqual(op('Ok', op('V4', [fungible(HERE, DELIVERY_PRICE)])))
  expect(delivery(AT_BOB, latest([]))).toEqual(op('Err', 'Unroutable'))
  expect(delivery(HUB, latest(Array(100).fill(CLEAR_ORIGIN)))).toEqual(op('Err', 'Unroutable'))
  expect(delivery(HUB, ONLY_V3)).toEqual(UNCONVERTIBLE)
})

test('LocationToAccountApi finds the account of a location', () => {
  const convert = (location) => t.chain.apis.LocationToAccountApi.convertLocation({ location: latest(location) })
  expect([HUB, AT_BOB, TOO_FAR].map(convert)).toEqual([
    op('Ok', siblingAccount(1000)),
    op('Ok', BOB),
    op('Err', 'Unsupported'),
  ])
})

describe('the trace', () => {
  const trace = (block = t.chain.head.number) => t.chain.at(block).apis.XcmTraceApi.blockTrace()

  test('it has what the block ran and sent, and each block has its own', () => {
    const { messageId } = t.chain.dispatch(ALICE, transfer()).event('PolkadotXcm.Sent')
    const [[, bytes]] = t.chain.query.Probe.Mailbox()
    expect(trace()).toMatchObject([
      op('Executed', {
        origin: AT_ALICE,
        message: [{ type: 'TransferAsset' }],
        outcome: { type: 'Complete' },
        isUndone: false,
      }),
      op('Sent', {
        destination: PARA,
        id: messageId,
        hash: blake2AsHex(bytes),
        message: { type: 'V5', value: { length: 5 } },
      }),
    ])
    t.chain.produceBlock()
    t.run(ALICE, 'execute', execution())
    expect([1, 2, 3, 4].map((block) => types(trace(block)))).toEqual([[], ['Executed', 'Sent'], [], ['Executed']])
  })

  test('it keeps the failure of a call that is taken back, but not what that call sent', () => {
    const failing = op('WithdrawAsset', [fungible(HERE, 5000n)])
    const message = [PAYING, op('SetAppendix', [failing]), report(HUB), depositTo(AT_BOB)]
    t.chain.submit(alice, t.chain.tx.PolkadotXcm.execute(execution(...message)))
    expect(trace()).toMatchObject([
      op('Executed', {
        message,
        outcome: op('Incomplete', { error: { index: 0, error: op('FailedToTransactAsset') } }),
        failure: { instruction: failing, detail: 'Token.FundsUnavailable' },
        isUndone: true,
      }),
    ])
  })

  test('it has no failure for an error that was cleared', () => {
    t.run(ALICE, 'execute', execution(op('SetErrorHandler', [op('ClearError')]), op('Trap', 1n)))
    expect(trace()).toMatchObject([op('Executed', { outcome: { type: 'Complete' }, failure: undefined })])
  })

  test('it leaves out only what cannot be decoded', () => {
    t.use((xcm) => {
      xcm.noteSent(HUB, Uint8Array.of(9))
      xcm.executor.execute({ origin: HUB, message: Array(101).fill(CLEAR_ORIGIN), id: ZERO_HASH })
      xcm.noteSent(HUB, Uint8Array.of(4, 0))
    })
    const hash = blake2AsHex('0x0400')
    expect(t.chain.apis.XcmTraceApi.blockTrace()).toEqual([
      op('Sent', { destination: HUB, message: op('V4', []), id: hash, hash }),
    ])
  })
})
