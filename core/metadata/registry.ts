import {
  BIT_ORDER,
  isType,
  isTypeList,
  type Payload,
  type Scope,
  type Shape,
  struct,
  type Type,
  type TypeName,
  u8,
} from '../codec'
import { snakeCase } from '../names'
import type { Field, TypeDefinition, TypeEntry } from './layout'

type ConcreteShape = Exclude<Shape, { kind: 'mapped' | 'deferred' }>

export function docLines(doc: string | undefined): string[] {
  return doc ? doc.split('\n') : []
}

function pathOf(name: TypeName): string[] {
  return (typeof name === 'string' ? name : name.path).split('::').filter(Boolean)
}

/** Numbers the types that the metadata mentions. Types that are described alike get one number. */
export class TypeRegistry {
  readonly entries: TypeEntry[] = []
  readonly #byShape = new Map<Shape, number>()
  readonly #byDescription = new Map<string, number>()

  constructor(private readonly scope: Scope) {}

  idOf(type: Type, mayContainItself = false): number {
    const { shape } = type
    if (shape.kind === 'mapped') return this.idOf(shape.inner, mayContainItself)
    if (shape.kind === 'deferred') return this.idOf(shape.resolve(this.scope), true)
    const known = this.#byShape.get(shape)
    if (known !== undefined) return known

    const reserved = mayContainItself ? this.entries.length++ : undefined
    if (reserved !== undefined) this.#byShape.set(shape, reserved)
    const entry = this.#describe(shape)
    const description = JSON.stringify(entry)
    const id = reserved ?? this.#byDescription.get(description) ?? this.entries.length
    this.entries[id] = entry
    this.#byShape.set(shape, id)
    this.#byDescription.set(description, id)
    return id
  }

  #describe(shape: ConcreteShape): TypeEntry {
    const name =
      shape.kind === 'option' ? { path: 'Option', params: { T: shape.inner } } : 'name' in shape && shape.name
    const isNamed = name && shape.kind !== 'integer'
    const params = Object.entries(typeof name === 'object' ? name.params : {})
    return {
      path: isNamed ? pathOf(name) : [],
      params: params.map(([name, type]) => ({ name, type: type && this.idOf(type) })),
      definition: this.#define(shape),
      docs: [],
    }
  }

  #define(shape: ConcreteShape): TypeDefinition {
    switch (shape.kind) {
      case 'integer':
        return { type: 'Primitive', value: shape.name }
      case 'bool':
        return { type: 'Primitive', value: 'bool' }
      case 'text':
        return { type: 'Primitive', value: 'str' }
      case 'bits':
        return { type: 'BitSequence', value: { store: this.idOf(u8), order: this.idOf(struct(BIT_ORDER, {})) } }
      case 'bytes':
        return { type: 'Sequence', value: this.idOf(u8) }
      case 'vec':
        return { type: 'Sequence', value: this.idOf(shape.item) }
      case 'byteArray':
        return { type: 'Array', value: { length: shape.length, type: this.idOf(u8) } }
      case 'array':
        return { type: 'Array', value: { length: shape.length, type: this.idOf(shape.item) } }
      case 'compact':
        return { type: 'Compact', value: this.idOf(shape.inner) }
      case 'tuple':
        return { type: 'Tuple', value: shape.items.map((item) => this.idOf(item)) }
      case 'newtype':
        return { type: 'Composite', value: this.#fields(shape.inner) }
      case 'struct':
        return { type: 'Composite', value: this.#fields(shape.fields) }
      case 'option':
        return this.#variants([
          { name: 'None', index: 0, payload: null },
          { name: 'Some', index: 1, payload: shape.inner },
        ])
      case 'enum':
        return this.#variants(shape.variants)
    }
  }

  #variants(variants: Extract<Shape, { kind: 'enum' }>['variants']): TypeDefinition {
    const value = variants.map(({ name, label, index, payload, doc }) => ({
      name: label ?? name,
      fields: this.#fields(payload),
      index,
      docs: docLines(doc),
    }))
    return { type: 'Variant', value }
  }

  #fields(payload: Payload): Field[] {
    const field = (type: Type, name?: string): Field => ({
      name,
      type: this.idOf(type),
      typeName: this.#spell(type),
      docs: [],
    })
    if (payload === null) return []
    if (isType(payload)) return [field(payload)]
    if (isTypeList(payload)) return payload.map((type) => field(type))
    return Object.entries(payload).map(([name, type]) => field(type, snakeCase(name)))
  }

  /** The type as Rust source would write it, which clients show beside a field. */
  #spell({ shape, label }: Type): string {
    if (label) return label
    switch (shape.kind) {
      case 'integer':
        return shape.name
      case 'bool':
        return 'bool'
      case 'text':
        return 'String'
      case 'bits':
        return 'BitVec<u8, Lsb0>'
      case 'bytes':
        return 'Vec<u8>'
      case 'vec':
        return `Vec<${this.#spell(shape.item)}>`
      case 'byteArray':
        return `[u8; ${shape.length}]`
      case 'array':
        return `[${this.#spell(shape.item)}; ${shape.length}]`
      case 'tuple':
        return `(${shape.items.map((item) => this.#spell(item)).join(', ')})`
      case 'option':
        return `Option<${this.#spell(shape.inner)}>`
      case 'compact':
      case 'mapped':
        return this.#spell(shape.inner)
      case 'deferred':
        return this.#spell(shape.resolve(this.scope))
      default: {
        const params = Object.entries(typeof shape.name === 'string' ? {} : shape.name.params)
        const generics = params.map(([name, type]) => (type ? this.#spell(type) : name)).join(', ')
        return `${pathOf(shape.name).at(-1) ?? ''}${generics && `<${generics}>`}`
      }
    }
  }
}
