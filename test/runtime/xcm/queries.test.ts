import { u8aConcat } from '@polkadot/util'
import { blake2AsU8a } from '@polkadot/util-crypto'
import { utf8, weight } from '../../../core'
import { definite, failXcm, fungible, HERE, location, parachain, PARENT } from '../../../runtime/xcm'
import {
  ALICE,
  type Bench,
  BOB,
  CLEAR_ORIGIN,
  dot,
  ID,
  native,
  newExecutor,
  note,
  op,
  POLKADOT,
  SIBLING,
  trap,
  US,
  withdraw,
} from './support'

let xcm: Bench
beforeEach(async () => void (xcm = await newExecutor()))

const ALICE_FROM_SIBLING = location(1, parachain(1000), ...ALICE.interior)

describe('a report', () => {
  const responseInfo = { destination: SIBLING, queryId: 7n, maxWeight: weight(1, 2) }
  const reportError = op('ReportError', responseInfo)
  const answer = (response, querier) => [
    [SIBLING, [op('QueryResponse', { queryId: 7n, response, maxWeight: weight(1, 2), querier }), op('SetTopic', ID)]],
  ]

  test('names the origin as the destination sees it, or nobody', () => {
    expect(xcm.run(ALICE, [reportError]).sent).toEqual(answer(op('ExecutionResult'), ALICE_FROM_SIBLING))
    expect(xcm.run(ALICE, [CLEAR_ORIGIN, reportError]).sent).toEqual(answer(op('ExecutionResult'), undefined))
    expect(xcm.run(location(0, ...Array(8).fill(op('OnlyChild'))), [reportError]).failure).toEqual([
      0,
      'ReanchorFailed',
    ])
  })

  test('of the error says which instruction failed', () => {
    expect(xcm.run(SIBLING, [op('SetAppendix', [reportError]), trap(5)]).sent).toEqual(
      answer(op('ExecutionResult', [1, op('Trap', 5n)]), HERE),
    )
  })

  test('of a call has the bytes of its error', () => {
    const message = [
      xcm.transact(xcm.chain.tx.System.setHeapPages({ pages: 1n })),
      op('ReportTransactStatus', responseInfo),
    ]
    expect(xcm.run(SIBLING, message).sent).toEqual(answer(op('DispatchResult', op('Error', Uint8Array.of(2))), HERE))
  })

  test('of holding lists what the filter finds, and takes nothing', () => {
    const assets = definite(native(20), dot(99))
    const { sent, trapped } = xcm.run(ALICE, [
      withdraw(native(50), dot(60)),
      op('ReportHolding', { responseInfo, assets }),
    ])
    expect(sent).toEqual(answer(op('Assets', [dot(60), fungible(US, 20n)]), ALICE_FROM_SIBLING))
    expect(trapped).toEqual([native(50), dot(60)])
  })

  test('of pallets lists those of one module', () => {
    const query = (name) =>
      xcm.run(SIBLING, [op('QueryPallet', { moduleName: utf8(name), responseInfo })], {
        crateVersions: { pallet_balances: [4, 2, 1] },
      }).sent
    const info = { index: 1, name: utf8('Balances'), moduleName: utf8('pallet_balances'), major: 4, minor: 2, patch: 1 }
    expect(query('pallet_balances')).toEqual(answer(op('PalletsInfo', [info]), HERE))
    expect(query('pallet_staking')).toEqual(answer(op('PalletsInfo', []), HERE))
  })
})

test.each([
  [{}, undefined],
  [{ minCrateMinor: 0 }, undefined],
  [{ index: 99 }, 'PalletNotFound'],
  [{ name: utf8('Assets') }, 'NameMismatch'],
  [{ moduleName: utf8('pallet_assets') }, 'NameMismatch'],
  [{ crateMajor: 3 }, 'VersionIncompatible'],
  [{ minCrateMinor: 3 }, 'VersionIncompatible'],
])('ExpectPallet checks the index, the names and the version (%#)', (change, error) => {
  const expected = {
    index: 1,
    name: utf8('Balances'),
    moduleName: utf8('pallet_balances'),
    crateMajor: 4,
    minCrateMinor: 2,
    ...change,
  }
  expect(
    xcm.run(ALICE, [op('ExpectPallet', expected)], { crateVersions: { pallet_balances: [4, 2, 1] } }).failure?.[1],
  ).toBe(error)
})

test('a response goes to the handler, or is ignored', () => {
  const response = { queryId: 7n, response: op('Version', 4), maxWeight: weight(0), querier: HERE }
  const responses = { isExpected: () => true, receive: jest.fn() }
  for (const change of [{}, { responses }])
    expect(xcm.run(SIBLING, [op('QueryResponse', response)], change).failure).toBeUndefined()
  expect(responses.receive.mock.calls).toEqual([[SIBLING, response]])
})

test('only the sender itself subscribes to versions, where the chain offers that', () => {
  const subscriptions = { start: jest.fn(), stop: jest.fn() }
  for (const instruction of [
    op('SubscribeVersion', { queryId: 7n, maxResponseWeight: weight(1) }),
    op('UnsubscribeVersion'),
  ]) {
    expect(xcm.run(SIBLING, [instruction]).failure).toEqual([0, 'Unimplemented'])
    expect(
      xcm.run(SIBLING, [instruction, op('DescendOrigin', ALICE.interior), instruction], { subscriptions }).failure,
    ).toEqual([2, 'BadOrigin'])
  }
  expect([subscriptions.start.mock.calls, subscriptions.stop.mock.calls]).toEqual([
    [[SIBLING, 7n, weight(1)]],
    [[SIBLING]],
  ])
})

test.each([
  ['HrmpNewChannelOpenRequest', 'openRequested', { sender: 1, maxMessageSize: 2, maxCapacity: 3 }],
  ['HrmpChannelAccepted', 'accepted', { recipient: 1 }],
  ['HrmpChannelClosing', 'closing', { initiator: 1, sender: 1, recipient: 2 }],
])('%s needs no handler, and one that refuses leaves no writes', (name, hook, notice) => {
  const run = (handler?) => xcm.run(PARENT, [op(name, notice)], { hrmp: { [hook]: handler } })
  expect(run().failure).toBeUndefined()
  expect(run((heard) => note(JSON.stringify(heard))).notes).toEqual([JSON.stringify(notice)])
  expect(run(() => [note('written'), failXcm('NoPermission')])).toMatchObject({
    failure: [0, 'NoPermission'],
    notes: [],
  })
})

describe('a lock', () => {
  const asset = native(50)
  const theirs = fungible(US, 50n)
  const CASES = [
    [
      op('LockAsset', { asset, unlocker: SIBLING }),
      ALICE,
      'lock',
      op('NoteUnlockable', { asset: theirs, owner: ALICE_FROM_SIBLING }),
    ],
    [
      op('RequestUnlock', { asset, locker: SIBLING }),
      ALICE,
      'reduceUnlockable',
      op('UnlockAsset', { asset: theirs, target: ALICE_FROM_SIBLING }),
    ],
    [op('UnlockAsset', { asset, target: ALICE }), SIBLING, 'unlock', undefined],
    [op('NoteUnlockable', { asset, owner: ALICE }), SIBLING, 'noteUnlockable', undefined],
  ] as const

  test.each(CASES)('is booked by the locker, and fails without one (%#)', (instruction, origin, hook, notice) => {
    expect(xcm.run(origin, [instruction])).toMatchObject({ failure: [0, 'AssetNotFound'], sent: [] })
    const locker = { [hook]: jest.fn() }
    expect(xcm.run(origin, [instruction], { locker }).sent).toEqual(notice ? [[SIBLING, [notice]]] : [])
    expect(locker[hook].mock.calls).toEqual([[asset, ALICE, SIBLING]])
  })

  test.each(CASES.slice(0, 2))('is undone if the other chain cannot be told (%#)', (instruction, origin, hook) => {
    const change = { locker: { [hook]: () => note('booked') }, transport: { price: () => [native(1)] } }
    expect(xcm.run(origin, [instruction], change)).toMatchObject({ failure: [0, 'NotHoldingFees'], notes: [] })
  })
})

describe('an export', () => {
  const terms = { network: op('Kusama'), destination: [parachain(5)] }
  const exporting = op('ExportMessage', { ...terms, xcm: [trap(1)] })
  const exporter = jest.fn(() => ({ price: [native(25)], deliver: () => (note('exported'), ID) }))

  test('is paid for, and goes on the lane of its origin and destination', () => {
    expect(xcm.run(PARENT, [withdraw(native(25)), exporting], { exporter })).toMatchObject({
      postage: [native(25)],
      notes: ['exported'],
    })
    const channel = Buffer.from(blake2AsU8a(u8aConcat('0x010100', '0x010014'), 128)).readUInt32LE()
    expect(exporter).toHaveBeenLastCalledWith({ ...terms, channel, source: [POLKADOT], message: [trap(1)] })
  })

  test('needs an exporter, the fee, and an origin within our own consensus', () => {
    expect(xcm.run(BOB, [exporting]).failure).toEqual([0, 'Unroutable'])
    expect(xcm.run(BOB, [exporting], { exporter })).toMatchObject({ failure: [0, 'NotHoldingFees'], notes: [] })
    expect(xcm.run(location(2), [exporting], { exporter }).failure).toEqual([0, 'Unanchored'])
  })
})
