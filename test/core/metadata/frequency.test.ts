import { expandMetadata } from '@polkadot/types'
import { compactStripLength } from '@polkadot/util'
import fc from 'fast-check'
import { frequencyV1 } from '../../..'
import {
  Call,
  concatBytes,
  cryptoReady,
  DispatchError,
  Event,
  EventRecord,
  payloadType,
  snakeCase,
  toHex,
  tuple,
  type Type,
} from '../../../core'
import { encodeMetadata } from '../../../core/metadata'
import type { Runtime } from '../../../runtime'
import { runtimeOf } from '../../../runtime/engine/runtimes'
import { generatorFor, seeded } from '../../support/arbitrary'
import { fromPolkadotJs, isNamed, registryOf } from '../../support/polkadot-js'

const RUNS = 3

const variantsOf = (type?: Type) => (type?.shape.kind === 'enum' ? type.shape.variants : [])
const member = (record, name: string) => Object.entries(record).find(([key]) => isNamed(name, key))![1]

describe.each([14, 15])('metadata V%d', (version) => {
  let runtime: Runtime
  let registry, metadata, decorated, generate

  beforeAll(async () => {
    await cryptoReady()
    runtime = runtimeOf(frequencyV1)
    ;({ registry, metadata } = registryOf(runtime, version))
    decorated = expandMetadata(registry, metadata)
    generate = generatorFor(runtime.scope)
  })

  /** Each version gets other samples. A type without values gets none. */
  function forSome(type: Type, check: (value) => void) {
    const values = generate(type)
    if (values) fc.assert(fc.property(values, check), { ...seeded(RUNS), seed: version })
  }

  function expectAgreement(type: Type, theirType: string, value: unknown) {
    const encoded = runtime.encode(type, value)
    // polkadot.js guesses the kind of an address from its length when 32 bytes or fewer are left.
    const theirs = registry.createType(theirType, concatBytes([encoded, new Uint8Array(33)]))
    expect(fromPolkadotJs(type, theirs, runtime.scope)).toEqual(value)
    expect(toHex(theirs.toU8a())).toBe(toHex(encoded))
    expect(runtime.decode(type, encoded)).toEqual(value)
  }

  test('is decoded by polkadot.js and encoded to the same bytes', () => {
    expect(metadata.version).toBe(version)
    expect(toHex(metadata.toU8a())).toBe(
      toHex(encodeMetadata(runtime.description, version, runtime.definition.settings.apisInMetadata)),
    )
  })

  test('numbers its types from zero, and polkadot.js can build each', () => {
    const ids = registry.lookup.types.map(({ id }) => id.toNumber())
    expect(ids).toEqual([...ids.keys()])
    for (const id of ids) expect(registry.createClass(registry.createLookupType(id)).name).not.toMatch(/DoNotConstruct/)
  })

  test('lists the extensions in order, with their types', () => {
    const listed = metadata.asLatest.extrinsic.transactionExtensions
    expect(listed.map(({ identifier }) => identifier.toString())).toEqual(runtime.extensions.map(({ name }) => name))
    for (const [index, { explicit }] of runtime.extensions.entries()) {
      forSome(explicit.type, (value) =>
        expectAgreement(explicit.type, registry.createLookupType(listed[index].type), value),
      )
    }
  })

  describe.each(Object.keys(frequencyV1.layout))('of %s', (pallet) => {
    const types = () => runtime.palletTypes.find((types) => types.pallet.name === pallet)!
    const listed = () => metadata.asLatest.pallets.find(({ name }) => name.toString() === pallet)

    test('lets polkadot.js read each call and event', () => {
      expect(listed().index.toNumber()).toBe(frequencyV1.layout[pallet][0])
      for (const { name, payload } of variantsOf(types().calls)) {
        expect(member(member(decorated.tx, pallet), name).meta.name.toString()).toBe(snakeCase(name))
        forSome(payloadType(payload)!, (args) => expectAgreement(Call, 'Call', { pallet, name, args }))
      }
      for (const { name, payload } of variantsOf(types().events)) {
        const check = (data?: unknown) => {
          const record = { phase: { type: 'Finalization' }, event: { pallet, name, data }, topics: [] }
          expectAgreement(EventRecord, 'EventRecord', record)
          expect(runtime.encode(Event, record.event)[0]).toBe(listed().index.toNumber())
        }
        if (payload === null) check()
        else forSome(payloadType(payload)!, check)
      }
    })

    test('lets polkadot.js find and read each storage item, constant and error', () => {
      const { declaration, storage, parts } = types().pallet
      const items = Object.entries(declaration.storage ?? {})
      expect(listed().storage.unwrapOr({ items: [] }).items).toHaveLength(items.length)
      for (const [name, { keys, type, absent }] of items) {
        const entry = member(member(decorated.query, pallet), name)
        const { type: layout, modifier, fallback } = entry.meta
        const valueType = registry.createLookupType(layout.isMap ? layout.asMap.value : layout.asPlain)
        forSome(type, (value) => expectAgreement(type, valueType, value))
        forSome(tuple(...keys.map((key) => key.type)), (values) => {
          const encoded = keys.map((key, index) => runtime.encode(key.type, values[index]))
          expect(storage[name].key(...values)).toBe(toHex(compactStripLength(entry(...encoded))[1]))
        })
        const theirDefault = modifier.isDefault
          ? fromPolkadotJs(type, registry.createType(valueType, fallback.toU8a(true)), runtime.scope)
          : undefined
        expect(theirDefault).toEqual(absent)
      }
      for (const [name, { type, get }] of Object.entries(parts.constants ?? {})) {
        expect(fromPolkadotJs(type, member(member(decorated.consts, pallet), name), runtime.scope)).toEqual(get())
      }
      for (const name of Object.keys(declaration.errors ?? {})) {
        const error = registry.createType('SpRuntimeDispatchError', runtime.encode(DispatchError, `${pallet}.${name}`))
        const { section, method } = registry.findMetaError(error.asModule)
        expect([isNamed(pallet, section), method]).toEqual([true, name])
      }
    })
  })
})
