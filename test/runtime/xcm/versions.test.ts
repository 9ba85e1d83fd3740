import fc from 'fast-check'
import { decode, encode, U64_MAX, weight } from '../../../core'
import {
  accountLocation,
  globalConsensus,
  HERE,
  latest,
  location,
  toLatest,
  toVersion,
  VersionedXcm,
  versionOf,
} from '../../../runtime/xcm'
import { arbitrary, seeded } from '../../support/arbitrary'
import { ALICE, buy, deposit, dot, hash, op, withdraw } from './support'

const as = (version: number, value) => op(`V${version}`, value) as VersionedXcm
const inAppendix = (instruction) => [op('SetAppendix', [instruction])]
const reporting = (error) => [
  op('QueryResponse', { queryId: 1n, response: op('ExecutionResult', [0, error]), maxWeight: weight(0) }),
]

test('an ordinary message is the same in every version', () => {
  const message = [withdraw(dot(5)), buy(dot(1)), deposit(ALICE), ...reporting(op('Trap', 7n))]
  for (const from of [3, 4, 5]) {
    for (const to of [3, 4, 5]) expect(toVersion(as(from, message), to)).toEqual(as(to, message))
  }
})

test.each([2, 6])('nothing converts to version %i', (version) =>
  expect(toVersion(latest(HERE), version)).toBeUndefined(),
)

test('an abstract asset stays in version 3', () => {
  const message = as(3, inAppendix(withdraw({ ...dot(1), id: op('Abstract', hash('01')) })))
  expect([3, 4, 5].map((version) => toVersion(message, version))).toEqual([message, undefined, undefined])
  expect(toLatest(message)).toBeUndefined()
})

test.each([
  ['Westend', '0xe143f23803ac50e8f6f8e62695d1ce9e4e1d68aa36c1cd2cfd15340213f3423e'],
  ['Rococo', '0x6408de7737c59c238890533af25896a2c20608d8b380bb01029acb392781063e'],
  ['Wococo', hash('00')],
])('%s goes by its genesis hash from version 5 on, and does not get its name back', (name, genesis) => {
  const places = (network) => [
    op('ExpectOrigin', location(2, globalConsensus(network))),
    deposit(accountLocation(hash('01'), network)),
  ]
  const [named, hashed] = [places(op(name)), places(op('ByGenesis', genesis))]
  expect(toVersion(as(3, named), 4)).toEqual(as(4, named))
  for (const from of [3, 4]) expect(toLatest(as(from, named))).toEqual(hashed)
  expect(toVersion(as(5, hashed), 4)).toEqual(as(4, hashed))
})

test('the weight of a call becomes its fallback, and a call with no fallback may weigh anything', () => {
  const transact = (weights) => inAppendix(op('Transact', { originKind: 'Native', call: Uint8Array.of(1), ...weights }))
  const [older, newer] = [
    transact({ requireWeightAtMost: weight(1, 2) }),
    transact({ fallbackMaxWeight: weight(1, 2) }),
  ]
  expect(toLatest(as(3, older))).toEqual(newer)
  expect(toVersion(as(5, newer), 3)).toEqual(as(3, older))
  expect(toVersion(as(5, transact({})), 4)).toEqual(as(4, transact({ requireWeightAtMost: weight(U64_MAX, U64_MAX) })))
})

test.each([
  op('PayFees', { asset: dot(1) }),
  op('InitiateTransfer', { destination: HERE, preserveOrigin: false, assets: [], remoteXcm: [] }),
  op('ExecuteWithOrigin', { xcm: [] }),
  op('SetHints', { hints: [] }),
])('$type has no older form, wherever it stands', (instruction) => {
  for (const version of [3, 4]) expect(toVersion(as(5, inAppendix(instruction)), version)).toBeUndefined()
})

test.each(['TooManyAssets', 'UnhandledXcmVersion', 'Barrier', 'WeightNotComputable', 'ExceedsStackLimit'])(
  'the error %s cannot be reported to an older version',
  (name) => expect(toVersion(as(5, reporting(op(name))), 4)).toBeUndefined(),
)

test('whatever converts is a value of its new version, with nothing left over', () => {
  let converted = 0
  fc.assert(
    fc.property(arbitrary(VersionedXcm), fc.constantFrom(3, 4, 5), (message, version) => {
      const other = toVersion(message, version)
      if (!other) return
      converted++
      expect(versionOf(other)).toBe(version)
      expect(other.value).toHaveLength(message.value.length)
      expect(decode(VersionedXcm, encode(VersionedXcm, other))).toEqual(other)
    }),
    seeded(300),
  )
  expect(converted).toBeGreaterThan(200)
})
