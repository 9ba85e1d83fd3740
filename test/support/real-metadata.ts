/** Compares a pallet with the same pallet in the metadata of a live chain, as polkadot.js ships it. */
import { Metadata, TypeRegistry } from '@polkadot/types'
import { compactStripLength, hexToU8a } from '@polkadot/util'
import type { RuntimeDefinition } from '../../runtime'
import { runtimeOf } from '../../runtime/engine/runtimes'
import { registryOf } from './polkadot-js'

/** `hex` is an `Option<OpaqueMetadata>`. */
export const liveMetadata = (hex: string) =>
  new Metadata(new TypeRegistry(), compactStripLength(hexToU8a(hex).subarray(1))[1]).asLatest

export const ownMetadata = (definition: RuntimeDefinition) => registryOf(runtimeOf(definition), 15).metadata.asLatest

/** All that a client relies on, with every type written out in full, and without docs. */
export function outlineOf({ pallets, lookup }, palletName: string) {
  const fields = (list) => [...list].map(({ name, type }) => [name.toString(), outline(type)])
  const variants = (list) => [...list].map((each) => [each.index.toNumber(), each.name.toString(), fields(each.fields)])
  function outline(id) {
    const { path, params, def } = lookup.getSiType(id)
    const title = `${path.join('::')}<${params.map(({ name }) => name.toString())}>`
    if (def.isComposite) return [title, fields(def.asComposite.fields)]
    if (def.isVariant) return [title, variants(def.asVariant.variants)]
    if (def.isTuple) return [...def.asTuple].map(outline)
    if (def.isPrimitive) return def.asPrimitive.toString()
    return [def.type, def.value.len?.toString(), outline(def.value.type)]
  }
  const pallet = pallets.find(({ name }) => name.eq(palletName))
  const members = (part) => variants(lookup.getSiType(pallet[part].unwrap().type).def.asVariant.variants)
  return {
    calls: members('calls'),
    events: members('events'),
    errors: members('errors'),
    storage: [...pallet.storage.unwrap().items].map(({ name, modifier, type, fallback }) => [
      name.toString(),
      modifier.toString(),
      fallback.toHex(),
      type.isPlain
        ? outline(type.asPlain)
        : [type.asMap.hashers.join(), outline(type.asMap.key), outline(type.asMap.value)],
    ]),
    constants: fields([...pallet.constants]),
  }
}
