import { stringCamelCase } from '@polkadot/util'
import { createChain, frequencyV1 } from '../..'
import { describeChain, describePackage, type Description, SECTIONS } from '../support/api-augment'

const RELEASES = [{ version: '1.13.2', runtime: frequencyV1, alias: 'api-augment-v1' }]

describe.each(RELEASES)('the metadata agrees with api-augment $version', ({ runtime, alias }) => {
  let ours: Description
  let published: Description
  beforeAll(async () => {
    ours = describeChain((await createChain(runtime)).polkadotJsRegistry())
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
    expect(names).toContain('PalletMsaAddProvider')
    expect(ours.types).toEqual(Object.fromEntries(names.map((name) => [name, expectedType(name)])))
  })
})
