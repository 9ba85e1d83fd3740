/** The published types are of a build with a relay chain but without bridging, so they lack the pallets from 71 on. */
import { frequencyParachain } from '../../..'
import { cryptoReady } from '../../../core'
import { runtimeOf } from '../../../runtime'
import { describeChain, describePackage, type Description, SECTIONS } from '../../support/api-augment'
import { newNode } from '../../support/node'
import { registryOf } from '../../support/polkadot-js'

/** Types that are the same but for their names. */
const renamed = (description: Description): Description =>
  JSON.parse(
    JSON.stringify(description)
      .replaceAll('PolkadotPrimitivesV7', 'PolkadotPrimitivesV8')
      .replaceAll('ParachainTemplateRuntime', 'FrequencyRuntime'),
  )

let [ours, published] = [] as Description[]
let indices: Record<string, number>
beforeAll(async () => {
  await cryptoReady()
  const [runtime, { state }] = [runtimeOf(frequencyParachain), newNode(frequencyParachain)]
  const { registry } = runtime.read(state, () => registryOf(runtime, 16))
  ours = renamed(describeChain(registry))
  published = describePackage('api-augment-v2')
  indices = Object.fromEntries(registry.metadata.pallets.map(({ name, index }) => [name, index.toNumber()]))
})

test('its own pallets are at the release’s indices', () => {
  expect(indices).toMatchObject({ ParachainSystem: 1, ParachainInfo: 3, Session: 22, Aura: 23 })
  expect(indices).toMatchObject({ XcmpQueue: 71, PolkadotXcm: 72, CumulusXcm: 73, MessageQueue: 74, ForeignAssets: 75 })
})

describe('it agrees with api-augment 2.0.1', () => {
  test.each(['parachainSystem', 'parachainInfo', 'session', 'aura'])('on %s', (pallet) => {
    for (const section of SECTIONS) expect(ours.items[section][pallet]).toEqual(published.items[section][pallet] ?? {})
  })

  test('on the types of those pallets', () => {
    const isTheirs = /^(Cumulus(PalletParachain|PrimitivesParachain)|Polkadot|SpConsensus|PalletSession)|SessionKeys/
    const names = Object.keys(published.types).filter((name) => isTheirs.test(name))
    expect(names).toContain('CumulusPrimitivesParachainInherentParachainInherentData')
    expect(names.map((name) => [name, ours.types[name]])).toEqual(names.map((name) => [name, published.types[name]]))
  })

  test.each(['auraApi', 'collectCollationInfo', 'additionalRuntimeApi'])('on %s', (api) => {
    expect(Object.entries(ours.apis[api]).sort()).toEqual(Object.entries(published.apis[api]).sort())
  })
})
