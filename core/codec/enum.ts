import { isRecord } from '../support'
import { tuple } from './containers'
import { CodecError, expected, inside } from './error'
import { struct } from './struct'
import {
  type Fields,
  type FieldValues,
  isType,
  isTypeList,
  type Payload,
  type TupleValues,
  type Type,
  type TypeName,
  type VariantShape,
} from './type'
import { mapped } from './wrappers'

/** The value of any enum. */
export interface Variant {
  readonly type: string
  readonly value?: unknown
}

export type PayloadValue<P> =
  P extends Type<infer V> ? V : P extends readonly Type[] ? TupleValues<P> : P extends Fields ? FieldValues<P> : never

class Indexed<P extends Payload = Payload> {
  constructor(
    readonly index: number,
    readonly payload: P,
  ) {}
}

/** Fixes a variant's index. Those after it count on from there. */
export function atIndex<const P extends Payload>(index: number, payload: P): Indexed<P> {
  return new Indexed(index, payload)
}

type VariantOf<Name, P> =
  P extends Indexed<infer Inner>
    ? VariantOf<Name, Inner>
    : P extends null
      ? { readonly type: Name }
      : { readonly type: Name; readonly value: PayloadValue<P> }

export type VariantValues<V> = { [Name in keyof V]: VariantOf<Name, V[Name]> }[keyof V]

export function payloadType(payload: Payload): Type | undefined {
  if (payload === null || isType(payload)) return payload ?? undefined
  return isTypeList(payload) ? tuple(...payload) : struct('', payload)
}

/** An enum from a list that is only known at run time. */
export function enumOf(name: TypeName, shapes: readonly VariantShape[]): Type<Variant> {
  const title = (typeof name === 'string' ? name : name.path).split('::').at(-1)
  const cases = shapes.map(({ name, index, payload }) => ({ name, index, type: payloadType(payload) }))
  const byName = new Map(cases.map((entry) => [entry.name, entry]))
  const byIndex = new Map(cases.map((entry) => [entry.index, entry]))
  for (const entry of cases) {
    const other = byIndex.get(entry.index)
    if (other !== entry) throw new TypeError(`${entry.name} and ${other?.name} have the same index, ${entry.index}`)
    if ((entry.index & 0xff) !== entry.index) throw new TypeError(`the index of ${entry.name} must be from 0 to 255`)
  }
  return {
    shape: { kind: 'enum', name, variants: shapes },
    write(writer, variant) {
      const entry = isRecord(variant) ? byName.get(variant.type) : undefined
      if (!entry) throw expected(`a variant of ${title}`, isRecord(variant) ? variant.type : variant)
      writer.byte(entry.index)
      try {
        entry.type?.write(writer, variant.value)
      } catch (error) {
        throw inside(entry.name, error)
      }
    },
    read(reader) {
      const index = reader.byte()
      const entry = byIndex.get(index)
      if (!entry) throw new CodecError(`${title} has no variant with the index ${index}`)
      try {
        return entry.type ? { type: entry.name, value: entry.type.read(reader) } : { type: entry.name }
      } catch (error) {
        throw inside(entry.name, error)
      }
    },
  }
}

/** A Rust enum whose values are `{ type, value }`. */
export function variants<const V extends Record<string, Payload | Indexed>>(
  name: TypeName,
  definitions: V,
): Type<VariantValues<V>> {
  let next = 0
  const shapes = Object.entries(definitions).map(([name, definition]): VariantShape => {
    const { index, payload } = definition instanceof Indexed ? definition : { index: next, payload: definition }
    next = index + 1
    return { name, index, payload }
  })
  return enumOf(name, shapes) as Type as Type<VariantValues<V>>
}

/** A Rust enum without data, whose values are its variants' names. Give a record to choose their indices. */
export function enumeration<const Name extends string>(
  name: TypeName,
  names: readonly Name[] | Readonly<Record<Name, number>>,
): Type<Name> {
  const indices = Array.isArray(names)
    ? names.map((name: Name, index) => [name, index] as const)
    : Object.entries(names)
  const shapes = indices.map(([name, index]): VariantShape => ({ name, index: index as number, payload: null }))
  return mapped(enumOf(name, shapes), { to: (type: Name) => ({ type }), from: ({ type }) => type as Name })
}

export type Result<T, E> = { readonly type: 'Ok'; readonly value: T } | { readonly type: 'Err'; readonly value: E }

export function result<T, E>(ok: Type<T>, error: Type<E>): Type<Result<T, E>> {
  return variants({ path: 'Result', params: { T: ok, E: error } }, { Ok: ok, Err: error })
}
