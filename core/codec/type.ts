/**
 * A `Type<T>` is the one definition of a SCALE type. `T` is its TypeScript type, `read` and `write` are its codec,
 * and `shape` is what the metadata and the JSON form are derived from.
 */
import type { Simplify } from '../support'
import type { Scope } from './context'
import type { Reader } from './reader'
import type { Writer } from './writer'

export interface Type<T = unknown> {
  readonly shape: Shape
  /** How a field of this type is labelled in the metadata. Clients format a `Balance` as tokens, for example. */
  readonly label?: string
  /** Replaces the JSON form that follows from the shape. */
  readonly json?: JsonForm<T>
  write(writer: Writer, value: T): void
  read(reader: Reader): T
}

export interface JsonForm<T> {
  to(value: T): unknown
  from(json: unknown): T
}

export type Value<T> = T extends Type<infer V> ? V : never

/** A Rust path such as `sp_core::crypto::AccountId32`, with the type's generic parameters if clients need them. */
export type TypeName = string | { readonly path: string; readonly params: Readonly<Record<string, Type | undefined>> }

export type Fields = Readonly<Record<string, Type>>

/** See `typeParameter`. */
export interface TypeParameter<T> extends Type<T> {
  readonly isParameter: true
}

type OptionalKeys<F extends Fields> = {
  [K in keyof F]: F[K] extends { readonly isParameter: true } ? never : undefined extends Value<F[K]> ? K : never
}[keyof F]

export type FieldValues<F extends Fields> = Simplify<
  { readonly [K in Exclude<keyof F, OptionalKeys<F>>]: Value<F[K]> } & {
    readonly [K in OptionalKeys<F>]?: Value<F[K]>
  }
>

export type TupleValues<T extends readonly Type[]> = { readonly [I in keyof T]: Value<T[I]> }

/** What a variant carries: nothing, one value, several unnamed values or named fields. */
export type Payload = null | Type | readonly Type[] | Fields

export interface VariantShape {
  readonly name: string
  /** The name in the metadata, where it is not `name`. */
  readonly label?: string
  readonly index: number
  readonly payload: Payload
  readonly doc?: string
}

export type IntegerName = `${'u' | 'i'}${8 | 16 | 32 | 64 | 128}`

export interface IntegerShape {
  readonly kind: 'integer'
  readonly name: IntegerName
  /** Whether values are bigints. */
  readonly big: boolean
  readonly min: bigint
  readonly max: bigint
}

export interface Conversion<Inner = unknown, Outer = unknown> {
  to(value: Outer): Inner
  from(inner: Inner): Outer
}

export type Shape =
  | IntegerShape
  | { readonly kind: 'bool' }
  | { readonly kind: 'text' }
  | { readonly kind: 'bits' }
  | { readonly kind: 'bytes'; readonly max: number }
  | { readonly kind: 'byteArray'; readonly length: number }
  | { readonly kind: 'compact'; readonly inner: Type }
  | { readonly kind: 'vec'; readonly item: Type; readonly max: number }
  | { readonly kind: 'array'; readonly item: Type; readonly length: number }
  | { readonly kind: 'tuple'; readonly items: readonly Type[] }
  | { readonly kind: 'option'; readonly inner: Type }
  | { readonly kind: 'newtype'; readonly name: TypeName; readonly inner: Type }
  | { readonly kind: 'struct'; readonly name: TypeName; readonly fields: Fields }
  | { readonly kind: 'enum'; readonly name: TypeName; readonly variants: readonly VariantShape[] }
  | { readonly kind: 'mapped'; readonly inner: Type; readonly conversion: Conversion }
  | { readonly kind: 'deferred'; resolve(scope: Scope): Type }

export function isType(payload: Payload): payload is Type {
  return typeof (payload as Partial<Type> | null)?.read === 'function'
}

export function isTypeList(payload: Payload): payload is readonly Type[] {
  return Array.isArray(payload)
}
