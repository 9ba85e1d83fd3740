import { stringCamelCase } from '@polkadot/util'
import { frequencyV1, frequencyV2 } from '../..'
import { cryptoReady } from '../../core'
import { runtimeOf } from '../../runtime/engine/runtimes'
import { describeChain, describePackage, type Description, SECTIONS } from '../support/api-augment'
import { registryOf } from '../support/polkadot-js'

const RELEASES = [
  { version: '1.13.2', runtime: frequencyV1, alias: 'api-augment-v1', metadata: 14 },
  { version: '2.0.1', runtime: frequencyV2, alias: 'api-augment-v2', metadata: 16 },
]

describe.each(RELEASES)('the metadata agrees with api-augment $version', ({ runtime, alias, metadata }) => {
  let ours: Description
  let published: Description
  beforeAll(async () => {
    await cryptoReady()
    ours = describeChain(registryOf(runtimeOf(runtime), metadata).registry)
    published = describePackage(alias)
  })

  describe.each(Object.keys(runtime.layout).map(stringCamelCase))('on %s', (pallet) => {
    test.each(SECTIONS)('in its %s', (section) => {
      expect(ours.items[section][pallet]).toEqual(published.items[section][pallet] ?? {})
    })
  })

  /** The runtime's own enums have a variant for each pallet, and the real runtime has pallets that ours has not. */
  function expectedType(name: string) {
    const type = published.types[name]
    if (!/^FrequencyRuntime(OriginCaller|Runtime\w+)$/.test(name) || !type?.variants) return type
    const variants = type.variants.filter(({ name }) => ['system', 'Void'].includes(name) || name in runtime.layout)
    return variants.length > 0 ? { variants } : 'Null'
  }

  test('on the fields, variants and indices of every named type', () => {
    const names = Object.keys(ours.types)
    expect(names).toContain('PalletPasskeyPasskeyPayload')
    const described = (describe) => Object.fromEntries(names.map((name) => [name, describe(name)]))
    expect(described((name) => ours.types[name])).toEqual(described(expectedType))
  })

  if (metadata > 14) {
    test('on the methods of its runtime APIs and their arguments, but for the check of inherents', () => {
      const { checkInherents, ...blockBuilder } = published.apis.blockBuilder!
      const expected = { ...published.apis, blockBuilder }
      const names = Object.keys(ours.apis)
      expect(names).toContain('handlesRuntimeApi')
      expect(names.map((name) => [name, ours.apis[name]])).toEqual(names.map((name) => [name, expected[name]]))
    })
  }
})
