import { Metadata, TypeRegistry } from '@polkadot/types'
import polkadot from '@polkadot/types-support/metadata/v15/polkadot-hex'
import { compactStripLength, hexToU8a } from '@polkadot/util'
import fc from 'fast-check'
import { decode, encode, fromJson, mapValues, toHex, toJson, type Type, value } from '../../../core'
import { System } from '../../../pallets/frame/system/release-1.13'
import { definePallet, defineRuntime } from '../../../runtime'
import {
  SendError,
  TransferType,
  VersionedAssetId,
  VersionedAssets,
  VersionedLocation,
  VersionedResponse,
  VersionedXcm,
  XcmOutcome,
} from '../../../runtime/xcm'
import { arbitrary, seeded } from '../../support/arbitrary'
import { fromPolkadotJs } from '../../support/polkadot-js'
import { ownMetadata } from '../../support/real-metadata'

const TYPES: Record<string, Type> = {
  'xcm::VersionedXcm': VersionedXcm,
  'xcm::VersionedLocation': VersionedLocation,
  'xcm::VersionedAssetId': VersionedAssetId,
  'xcm::VersionedAssets': VersionedAssets,
  'xcm::VersionedResponse': VersionedResponse,
  'staging_xcm::v5::traits::Outcome': XcmOutcome,
  'xcm::v3::traits::SendError': SendError,
  'staging_xcm_executor::traits::asset_transfer::TransferType': TransferType,
}

const registry = new TypeRegistry()
const live = new Metadata(registry, compactStripLength(hexToU8a(polkadot).subarray(1))[1]).asLatest
registry.setLookup(live.lookup)

const idOf = ({ lookup }, path: string) => lookup.types.find(({ type }) => type.path.join('::') === path).id

/** The members of every named type that `path` leads to, by the type's name. */
function definitions(metadata, path: string) {
  const found = {}
  const fields = (list) => [...list].map(({ name, type }) => `${name}: ${nameOf(type)}`).join()
  function nameOf(id): string {
    const { path, params, def } = metadata.lookup.getSiType(id)
    if (def.isPrimitive) return def.asPrimitive.toString()
    if (def.isTuple) return `(${def.asTuple.map(nameOf)})`
    if (path.length === 0) return `${def.type}${def.value.len ?? ''}<${nameOf(def.value.type)}>`
    const name = `${path.join('::')}<${params.map(({ name, type }) => (type.isSome ? nameOf(type.unwrap()) : name))}>`
    if (name in found) return name
    found[name] = []
    found[name] = def.isComposite
      ? fields(def.asComposite.fields)
      : [...def.asVariant.variants].map((each) => `${each.index} ${each.name}(${fields(each.fields)})`)
    return name
  }
  nameOf(idOf(metadata, path))
  return found
}

test('every type is in the metadata as Polkadot has it', () => {
  const storage = Object.fromEntries(
    Object.values(TYPES).map((type, index) => [`Item${index}`, value(type, { doc: 'One.' })]),
  )
  const Holder = definePallet('Holder', { doc: 'Brings the types into the metadata.', storage }).implement(() => ({}))
  const own = ownMetadata(
    defineRuntime({ System: [0, System], Holder: [1, Holder] }).configure({
      version: { specName: 'types', specVersion: 1 },
      pallets: {},
    }),
  )
  expect(mapValues(TYPES, (_, path) => definitions(own, path))).toEqual(
    mapValues(TYPES, (_, path) => definitions(live, path)),
  )
  expect(definitions(own, 'xcm::VersionedXcm')['staging_xcm::v5::Instruction<Call>']).toHaveLength(52)
})

test.each(Object.entries(TYPES))('polkadot.js reads from the bytes of %s what was written', (path, type) => {
  const theirs = registry.createLookupType(idOf(live, path))
  fc.assert(
    fc.property(arbitrary(type), (value) => {
      const bytes = encode(type, value)
      const read = registry.createTypeUnsafe(theirs, [bytes])
      expect(fromPolkadotJs(type, read)).toEqual(value)
      expect(toHex(read.toU8a())).toBe(toHex(bytes))
      expect(decode(type, bytes)).toEqual(value)
      expect(fromJson(type, toJson(type, value))).toEqual(value)
    }),
    seeded(type === VersionedXcm ? 120 : 20),
  )
})
