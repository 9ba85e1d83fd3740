import { bob, createChain, definePallet, defineParachain, parachain, ROOT, u32, value } from '../../../..'
import { CODE_KEY, hashOf } from '../../../../core'
import { RELAY_KEYS } from '../../../../runtime/parachains'
import { ID, newParachain, type Parachain } from '../../../support/parachain'

const Added = definePallet('Added', { doc: '', storage: { Since: value(u32, { doc: '' }) } }).implement(
  ({ storage, system }) => ({ hooks: { onRuntimeUpgrade: () => storage.Since.set(system.blockNumber() + 1) } }),
)
const next = defineParachain({ Added: [50, Added] }).configure({
  name: 'parachain',
  version: { specName: 'parachain-template-runtime', specVersion: 2 },
  pallets: {},
})

let { node, chain, relay, block } = {} as Parachain
let code: Uint8Array
beforeEach(() => {
  ;({ node, chain, relay, block } = newParachain())
  code = chain.codeOf(next)
})

const [ABORT, GO_AHEAD] = [Uint8Array.of(0), Uint8Array.of(1)]
const signal = (value?: Uint8Array) => relay.set(RELAY_KEYS.upgradeGoAheadSignal(ID), value)
const setCode = () => block({ calls: [chain.tx.System.setCode({ code })] })
const specVersion = () => node.engine.runtime.version.specVersion

test('new code is announced in one block, and takes over at the relay chain’s signal', () => {
  const announcing = setCode()
  expect([announcing.newValidationCode, announcing.emitted('ParachainSystem.ValidationFunctionStored').length]).toEqual(
    [code, 1],
  )
  expect([block().newValidationCode, specVersion()]).toEqual([undefined, 1])
  signal(GO_AHEAD)
  const { emitted, header } = block()
  expect(emitted('ParachainSystem.ValidationFunctionApplied')).toEqual([{ relayChainBlockNum: 12 }])
  expect(emitted('System.CodeUpdated')).toHaveLength(1)
  expect(header.digest.logs).toContainEqual({ type: 'RuntimeEnvironmentUpdated' })
  expect([node.state.top.get(CODE_KEY), specVersion()]).toEqual([code, 2])
})

test('a signal is acted on once, though it stays until that block is included', () => {
  setCode()
  signal(GO_AHEAD)
  block()
  expect(block({ included: false }).emitted('ParachainSystem.ValidationFunctionApplied')).toEqual([])
  signal()
  expect(() => block({ included: false })).toThrow('has taken back its upgrade signal')
  block()
  expect(chain.query.ParachainSystem.AggregatedUnincludedSegment()?.consumedGoAheadSignal).toBeUndefined()
})

test('code that is turned down makes way for other code', () => {
  setCode()
  expect(setCode().errors).toEqual(['ParachainSystem.OverlappingUpgrades'])
  signal(ABORT)
  expect(block().emitted('ParachainSystem.ValidationFunctionDiscarded')).toHaveLength(1)
  signal()
  expect([setCode().errors, specVersion()]).toEqual([[undefined], 1])
})

test('the relay chain’s restriction and its limit on size hold', () => {
  relay.set(RELAY_KEYS.upgradeRestrictionSignal(ID), Uint8Array.of(0))
  expect(setCode().errors).toEqual(['ParachainSystem.ProhibitedByPolkadot'])
  relay.set(RELAY_KEYS.upgradeRestrictionSignal(ID), undefined)
  relay.configure({ maxCodeSize: code.length - 1 })
  expect(setCode().errors).toEqual(['ParachainSystem.TooBig'])
  relay.configure({ maxCodeSize: code.length })
  expect(setCode().errors).toEqual([undefined])
})

test('no code is taken before there is validation data', () => {
  expect(() => chain.edit(({ pallets }) => pallets.ParachainSystem.scheduleUpgrade(code))).toThrow(
    'ValidationDataNotAvailable',
  )
})

test('a go-ahead for no code makes the block invalid', () => {
  signal(GO_AHEAD)
  expect(block).toThrow('no code waits for one')
})

test('authorized code goes the same way', () => {
  const { System } = chain.tx
  const calls = [
    System.authorizeUpgrade({ codeHash: hashOf(code) }),
    [bob.id, System.applyAuthorizedUpgrade({ code })] as const,
  ]
  expect([block({ calls }).newValidationCode, specVersion()]).toEqual([code, 1])
})

describe('a chain alone', () => {
  test('gives itself the go-ahead', async () => {
    const upgraded = (await createChain(parachain)).upgrade(next)
    expect([upgraded.constants.System.Version.specVersion, upgraded.query.Added.Since()]).toEqual([2, 3])
  })

  test('refuses code that it could not run, and goes on', async () => {
    const alone = await createChain(parachain)
    const call = alone.tx.System.setCodeWithoutChecks({ code: Uint8Array.of(1, 2, 3) })
    expect(() => alone.dispatch(ROOT, call)).toThrow('the code is not a Wasm module')
    expect(alone.produceBlocks(2).number).toBe(2)
  })
})
