/** Its XCM and assets pallets are those of Polkadot SDK stable2506, whose source gives these indices. */
import { bob, frequencyParachain } from '../../..'
import { DispatchError, toHex, weight } from '../../../core'
import { runtimeOf } from '../../../runtime'
import * as xcm from '../../../runtime/xcm'
import { newNode } from '../../support/node'
import { registryOf } from '../../support/polkadot-js'
import { DOT, newBridge, NEWCOMER, op } from './support'

const { fungible, HERE, latest, PARENT } = xcm

let { chain, block, dots, apiResult } = {} as ReturnType<typeof newBridge>
beforeEach(() => {
  ;({ chain, block, dots, apiResult } = newBridge())
})

const execute = (...message) => chain.tx.PolkadotXcm.execute({ message: latest(message), maxWeight: weight(1e10, 1e5) })

test('events, errors and calls are at the release’s indices', () => {
  const [runtime, { state }] = [runtimeOf(frequencyParachain), newNode(frequencyParachain)]
  const { registry } = runtime.read(state, () => registryOf(runtime, 15))
  function indices(pallet: string, section: string) {
    const { type } = registry.metadata.pallets.find(({ name }) => name.eq(pallet))![section].unwrap()
    const { variants } = registry.lookup.getSiType(type).def.asVariant
    return Object.fromEntries(variants.map(({ name, index }) => [name.toString(), index.toNumber()]))
  }
  expect(indices('PolkadotXcm', 'events')).toMatchObject({
    SendFailed: 2,
    ProcessXcmError: 3,
    UnexpectedResponse: 4,
    FeesPaid: 23,
    AliasAuthorized: 26,
    AliasesAuthorizationsRemoved: 28,
  })
  const errors = indices('PolkadotXcm', 'errors')
  expect(errors).toMatchObject({ InUse: 19, InvalidAssetUnknownReserve: 21, TooManyAuthorizedAliases: 25 })
  expect(Object.values(errors)).not.toContain(20)
  expect(indices('PolkadotXcm', 'calls')).toMatchObject({
    add_authorized_alias: 14,
    remove_authorized_alias: 15,
    remove_all_authorized_aliases: 16,
  })
  expect(indices('ForeignAssets', 'errors')).toMatchObject({ BadAssetId: 20, ContainsHolds: 22 })
  expect(indices('ForeignAssets', 'calls')).toMatchObject({ transfer_all: 32 })
})

test('a failed message names its instruction and its error', () => {
  const claim = chain.tx.PolkadotXcm.claimAssets({ assets: latest([fungible(HERE, 1n)]), beneficiary: latest(HERE) })
  const tooHeavy = chain.tx.PolkadotXcm.execute({ message: latest([op('ClearOrigin')]), maxWeight: weight(1) })
  const calls = [execute(op('ClearError'), op('Trap', 7n)), claim, tooHeavy].map((each) => [bob.id, each])
  const { errors } = block({ calls })
  expect(errors).toEqual(
    ['1, Trap', '0, UnknownClaim', '0, WeightLimitReached'].map(
      (values) => `PolkadotXcm.LocalExecutionIncompleteWithError(${values})`,
    ),
  )
  const encoded = errors.map((error) => toHex(runtimeOf(frequencyParachain).encode(DispatchError, error)))
  expect(encoded).toEqual(['0x03481c011500', '0x03481c001000', '0x03481c002500'])
})

test('it has the XCM pallet’s constants', () => {
  const westend = op('ByGenesis', '0xe143f23803ac50e8f6f8e62695d1ce9e4e1d68aa36c1cd2cfd15340213f3423e')
  expect({ ...chain.constants.PolkadotXcm }).toEqual({
    UniversalLocation: [xcm.globalConsensus(westend), xcm.parachain(2000)],
    AdvertisedXcmVersion: 5,
    MaxLockers: 0,
    MaxRemoteLockConsumers: 0,
  })
})

test('nobody can authorize an alias', () => {
  const add = chain.tx.PolkadotXcm.addAuthorizedAlias({ aliaser: latest(PARENT) })
  const calls = [add, chain.tx.PolkadotXcm.removeAllAuthorizedAliases()]
  const weights = calls.map((each) => runtimeOf(frequencyParachain).dispatchInfo(each).weight)
  expect(weights).toEqual(Array(2).fill(weight(18_446_744_073_709_551_000n)))
  expect(block({ calls: calls.map((each) => [bob.id, each]) }).errors).toEqual(['Other', 'PolkadotXcm.AliasNotFound'])
  const target = latest(xcm.accountLocation(bob.id))
  expect(apiResult('AuthorizedAliasersApi', 'authorizedAliasers', { target })).toEqual([])
})

test('a message is recorded only while ShouldRecordXcm is set', () => {
  const { ShouldRecordXcm, RecordedXcm } = chain.query.PolkadotXcm
  block({ calls: [execute(op('ClearError'))] })
  expect(RecordedXcm()).toBeUndefined()
  const record = chain.tx.System.setStorage({ items: [[ShouldRecordXcm.key(), Uint8Array.of(1)]] })
  block({ calls: [record, execute(op('ClearOrigin'))] })
  expect(RecordedXcm()).toEqual([op('ClearOrigin')])
})

test('all of the relay chain’s token can be sent at once', () => {
  const all = chain.tx.ForeignAssets.transferAll({ id: PARENT, dest: NEWCOMER, keepAlive: false })
  block({ calls: [[bob.id, all]] })
  expect([dots(bob.id), dots(NEWCOMER)]).toEqual([0n, 100n * DOT])
})
