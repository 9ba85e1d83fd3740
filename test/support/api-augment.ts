/**
 * Frequency publishes the polkadot.js types of each release, generated from its metadata. This describes such a
 * package and one of our chains in the same terms, so that the two can be compared.
 */
import { TypeDefInfo } from '@polkadot/types'
import type { Registry, TypeDef } from '@polkadot/types/types'
import { stringCamelCase } from '@polkadot/util'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'

export const SECTIONS = ['tx', 'query', 'events', 'errors', 'consts'] as const
type Section = (typeof SECTIONS)[number]

export interface Description {
  /** By section, pallet and name: the types of each call's arguments, each storage item's keys and value, and so on. */
  items: Record<Section, Record<string, Record<string, string>>>
  /** Each runtime API's methods, with the names of their arguments. */
  apis: Record<string, Record<string, string[]>>
  /** Every named type, with its fields, or its variants at their indices. */
  types: Record<string, unknown>
}

const bySection = <T>(build: (section: Section) => T) =>
  Object.fromEntries(SECTIONS.map((section) => [section, build(section)])) as Record<Section, T>

type Entry = [name: string, definition: unknown]

/** polkadot.js fills the gaps between indices with variants of its own. */
const indexed = (variants: Entry[]) => ({
  variants: variants
    .map(([name, payload], index) => ({ index, name, payload }))
    .filter(({ name }) => !name.startsWith('__Unused')),
})

/** Fields become entries, because `toEqual` does not mind the order of an object's keys, and SCALE does. */
function normalized(definition): unknown {
  if (typeof definition === 'string') return definition.replaceAll(' ', '')
  const { _alias: aliases = {}, _enum: variants, ...fields } = definition
  const entries = (parts: object) =>
    Object.entries(parts).map(([name, part]): Entry => [aliases[name] ?? name, normalized(part)])
  if (!variants) return entries(fields)
  return indexed(Array.isArray(variants) ? variants.map((name) => [name, 'Null']) : entries(variants))
}

const firstPart = (type: ts.TypeNode) => (ts.isIntersectionTypeNode(type) ? type.types[0]! : type)
const parameter = (type: ts.TypeNode, index: number) => (firstPart(type) as ts.TypeReferenceNode).typeArguments![index]!

const DECLARED: Record<Section, (type: ts.TypeNode) => string> = {
  tx: (type) => parameter(type, 1).getText(),
  query: (type) =>
    `${parameter(type, 2).getText()} => ${parameter((parameter(type, 1) as ts.FunctionTypeNode).type, 0).getText()}`,
  // A field that is named as a codec's own member, such as `hash`, gets an underscore.
  events: (type) => parameter(type, 1).getText().replaceAll('_:', ':'),
  errors: () => '',
  consts: (type) => firstPart(type).getText(),
}

function members<T>(holder: ts.Node, read: (type: ts.TypeNode) => T): Record<string, T> {
  const properties = (holder as ts.TypeLiteralNode).members.filter(ts.isPropertySignature)
  return Object.fromEntries(properties.map(({ name, type }) => [name.getText(), read(type!)]))
}

export function describePackage(name: string): Description {
  const root = dirname(dirname(require.resolve(name)))
  function declared<T>(section: string, read: (type: ts.TypeNode) => T) {
    const text = readFileSync(join(root, `interfaces/augment-api-${section}.d.ts`), 'utf8')
    const { statements } = ts.createSourceFile(section, text, ts.ScriptTarget.Latest, true)
    const [groups] = (statements.find(ts.isModuleDeclaration)!.body as ts.ModuleBlock).statements
    return members(groups!, (group) => members(group, read))
  }
  const items = bySection((section) => declared(section, DECLARED[section]))
  const apis = declared('runtime', (type) =>
    (parameter(type, 1) as ts.FunctionTypeNode).parameters.map(({ name }) => name.getText()),
  )
  const lookup = Object.entries(jest.requireActual(join(root, 'cjs/interfaces/lookup.js')).default)
  return { items, apis, types: Object.fromEntries(lookup.map(([type, definition]) => [type, normalized(definition)])) }
}

export function describeChain({ lookup, metadata }: Registry): Description {
  const subs = (type: TypeDef) => [type.sub ?? []].flat()
  const mention = (type: TypeDef) => type.lookupName ?? define(type)

  function define(type: TypeDef): unknown {
    const parts = () => subs(type).map(mention).join(',')
    const entries = () => subs(type).map((sub): Entry => [type.alias?.get(sub.name!) ?? sub.name!, mention(sub)])
    switch (type.info) {
      case TypeDefInfo.Si:
        return mention(lookup.getTypeDef(type.type))
      case TypeDefInfo.Struct:
        return entries()
      case TypeDefInfo.Enum:
        return indexed(entries())
      case TypeDefInfo.Tuple:
        return `(${parts()})`
      case TypeDefInfo.VecFixed:
        return `[${parts()};${type.length}]`
      default:
        return type.sub ? `${TypeDefInfo[type.info]}<${parts()}>` : type.type
    }
  }

  /** As a declaration file spells the type. */
  const spelled = (id) =>
    String(mention(lookup.getTypeDef(id)))
      .replaceAll(/\[u8;\d+\]/g, 'U8aFixed')
      .replaceAll('(', 'ITuple<[')
      .replaceAll(')', ']>')
      .replaceAll(',', ', ')
  const variants = (part) => (part.isSome ? [...lookup.getSiType(part.unwrap().type).def.asVariant.variants] : [])
  const list = (parts: string[]) => `[${parts.join(', ')}]`
  const labelled = ({ name, type }) => (name.isSome ? `${stringCamelCase(name.unwrap())}: ` : '') + spelled(type)

  function stored({ type, modifier }): string {
    const value = spelled(type.isMap ? type.asMap.value : type.asPlain)
    const { key, hashers = [] } = type.isMap ? type.asMap : {}
    const keys = hashers.length > 1 ? [...lookup.getSiType(key).def.asTuple] : key ? [key] : []
    return `${list(keys.map(spelled))} => ${modifier.isOptional ? `Option<${value}>` : value}`
  }

  const read: Record<Section, (pallet) => [name: string, types: string][]> = {
    tx: ({ calls }) =>
      variants(calls).map(({ name, fields }) => [stringCamelCase(name), list(fields.map(({ type }) => spelled(type)))]),
    query: ({ storage }) =>
      (storage.unwrapOr(null)?.items ?? []).map((item) => [stringCamelCase(item.name), stored(item)]),
    events: ({ events }) => variants(events).map(({ name, fields }) => [String(name), list(fields.map(labelled))]),
    errors: ({ errors }) => variants(errors).map(({ name }) => [String(name), '']),
    consts: ({ constants }) => constants.map(({ name, type }) => [stringCamelCase(name), spelled(type)]),
  }

  const named = lookup.types.map(({ id }) => lookup.getTypeDef(id)).filter(({ lookupName }) => lookupName)
  return {
    items: bySection((section) =>
      Object.fromEntries(
        metadata.pallets.map((pallet) => [stringCamelCase(pallet.name), Object.fromEntries(read[section](pallet))]),
      ),
    ),
    apis: Object.fromEntries(
      metadata.apis.map(({ name, methods }) => [
        stringCamelCase(name),
        Object.fromEntries(
          methods.map(({ name, inputs }) => [stringCamelCase(name), inputs.map(({ name }) => String(name))]),
        ),
      ]),
    ),
    types: Object.fromEntries(named.map((type) => [type.lookupName, define(type)])),
  }
}
