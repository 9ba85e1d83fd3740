/** Reads what polkadot.js has decoded as one of our values, going by the names that polkadot.js gives its parts. */
import { GenericCall, GenericEvent, GenericExtrinsicEra, Metadata, TypeRegistry } from '@polkadot/types'
import { Era, NO_SCOPE, payloadType, type Scope, toHex, type Type, type VariantShape } from '../../core'
import { encodeMetadata } from '../../core/metadata'
import type { Runtime } from '../../runtime'
import { isMarker } from './arbitrary'

export function registryOf(runtime: Runtime, version: number) {
  const registry = new TypeRegistry()
  const metadata = new Metadata(
    registry,
    encodeMetadata(runtime.description, version, runtime.definition.settings.apisInMetadata),
  )
  registry.setMetadata(metadata, undefined, undefined, true)
  return { registry, metadata }
}

/** polkadot.js changes the case of names, and puts an underscore after some. */
export const isNamed = (ours: string, theirs: unknown) =>
  ours.toLowerCase().replaceAll('_', '') === String(theirs).toLowerCase().replaceAll('_', '')

function variantNamed(variants: readonly VariantShape[], name: string): VariantShape {
  const variant = variants.find((variant) => isNamed(variant.name, name))
  if (!variant) throw new Error(`polkadot.js found the unknown variant ${name}`)
  return variant
}

/** It flattens calls and events, which are enums of enums. */
function asEnum(codec) {
  if (codec instanceof GenericCall) {
    const args = new Map(codec.meta.args.map(({ name }, index) => [name.toString(), codec.args[index]]))
    return { type: codec.section, value: { type: codec.method, value: args } }
  }
  if (!(codec instanceof GenericEvent)) return codec
  const { names } = codec.data
  const unnamed = codec.data.length === 1 ? codec.data[0] : codec.data
  const data = names ? new Map(names.map((name, index) => [name, codec.data[index]])) : unnamed
  return { type: codec.section, value: { type: codec.method, value: data } }
}

export function fromPolkadotJs(type: Type, codec, scope: Scope = NO_SCOPE): unknown {
  const { shape } = type
  const read = (part: Type, value) => fromPolkadotJs(part, value, scope)
  if (isMarker(type)) return undefined
  if (shape === Era.shape && codec instanceof GenericExtrinsicEra) {
    if (codec.isImmortalEra) return undefined
    return { period: codec.asMortalEra.period.toNumber(), phase: codec.asMortalEra.phase.toNumber() }
  }
  switch (shape.kind) {
    case 'integer':
      return shape.big ? BigInt(codec.toString()) : Number(codec.toString())
    case 'bool':
      return codec.isTrue
    case 'text':
      return codec.toString()
    case 'bytes':
      return Uint8Array.from(codec)
    case 'byteArray':
      return toHex(Uint8Array.from(codec))
    case 'compact':
    case 'newtype':
      return read(shape.inner, codec)
    case 'vec':
    case 'array':
      return [...codec].map((item) => read(shape.item, item))
    case 'tuple':
      return shape.items.map((item, index) => read(item, shape.items.length === 1 ? codec : codec[index]))
    case 'option':
      return codec.isSome ? read(shape.inner, codec.unwrap()) : undefined
    case 'struct':
      return Object.fromEntries(
        Object.entries(shape.fields).map(([key, field]) => [
          key,
          read(field, [...codec].find(([name]) => isNamed(key, name))[1]),
        ]),
      )
    case 'enum': {
      const found = asEnum(codec)
      const { name, payload } = variantNamed(shape.variants, found.type)
      const carried = payloadType(payload)
      return carried ? { type: name, value: read(carried, found.value) } : { type: name }
    }
    case 'mapped':
      return shape.conversion.from(read(shape.inner, codec))
    case 'deferred':
      return read(shape.resolve(scope), codec)
  }
}
