/** Generates the values of any type from its shape. */
import fc from 'fast-check'
import {
  CodecError,
  type Conversion,
  type Hex,
  type IntegerShape,
  NO_SCOPE,
  payloadType,
  type Scope,
  type Shape,
  toHex,
  type Type,
  unit,
} from '../../core'

/** Undefined stands for a type without values, such as an empty enum, or a call that would nest too deeply. */
type Values = fc.Arbitrary<unknown> | undefined

const LONGEST_LIST = 3
const DEEPEST = 3
const MOST_REFUSALS = 10_000

/** The settings of a property test that runs the same cases every time. */
export const seeded = (numRuns: number) => ({ seed: 1, numRuns })

export const someBytes = (minLength: number, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength, size: 'max' })

export const someHex = (minLength: number, maxLength = minLength): fc.Arbitrary<Hex> =>
  someBytes(minLength, maxLength).map(toHex)

/** A unit, or a struct without fields that is held as one. */
export const isMarker = (type: Type) => type.read === unit.read && type.shape.kind !== 'compact'

/** Of every magnitude, because a compact's form depends on it. */
function integers({ min, max, big }: IntegerShape): Values {
  return fc
    .tuple(fc.bigInt({ min, max }), fc.nat(max.toString(2).length))
    .map(([value, shift]) => (big ? value >> BigInt(shift) : Number(value >> BigInt(shift))))
}

function all(parts: Values[]): fc.Arbitrary<unknown[]> | undefined {
  return parts.includes(undefined) ? undefined : fc.tuple(...(parts as fc.Arbitrary<unknown>[]))
}

function converted(inner: fc.Arbitrary<unknown>, conversion: Conversion): Values {
  let refusals = 0
  const isAccepted = (value: unknown) => {
    try {
      conversion.from(value)
      refusals = 0
      return true
    } catch (error) {
      if (error instanceof CodecError && ++refusals < MOST_REFUSALS) return false
      throw error
    }
  }
  return inner.filter(isAccepted).map((value) => conversion.from(value))
}

function build(shape: Exclude<Shape, { kind: 'deferred' }>, of: (type: Type) => Values): Values {
  switch (shape.kind) {
    case 'integer':
      return integers(shape)
    case 'bool':
      return fc.boolean()
    case 'text':
      return fc.string({ unit: 'grapheme' })
    case 'bytes':
      return someBytes(0, Math.min(shape.max, 70))
    case 'byteArray':
      return someHex(shape.length)
    case 'compact':
      // `Compact<()>`, in an address by index, has no bytes. polkadot.js writes one for it.
      return shape.inner === unit ? undefined : of(shape.inner)
    case 'newtype':
      return of(shape.inner)
    case 'vec': {
      const item = of(shape.item)
      return item ? fc.array(item, { maxLength: Math.min(shape.max, LONGEST_LIST) }) : fc.constant([])
    }
    case 'array':
      return all(Array(shape.length).fill(of(shape.item)))
    case 'tuple':
      return all(shape.items.map(of))
    case 'option':
      return fc.option(of(shape.inner) ?? fc.constant(undefined), { nil: undefined })
    case 'struct': {
      const keys = Object.keys(shape.fields)
      return all(Object.values(shape.fields).map(of))?.map((values) =>
        Object.fromEntries(keys.map((key, index) => [key, values[index]])),
      )
    }
    case 'enum': {
      const choices = shape.variants.flatMap(({ name, payload }): fc.Arbitrary<unknown>[] => {
        const type = payloadType(payload)
        const choice = type ? of(type)?.map((value) => ({ type: name, value })) : fc.constant({ type: name })
        return choice ? [choice] : []
      })
      return choices.length > 0 ? fc.oneof(...choices) : undefined
    }
    case 'mapped': {
      const inner = of(shape.inner)
      return inner && converted(inner, shape.conversion)
    }
  }
}

/** A generator for the types of one scope. It gives undefined for a type without values. */
export function generatorFor(scope: Scope): <T>(type: Type<T>) => fc.Arbitrary<T> | undefined {
  const known = Array.from({ length: DEEPEST + 1 }, () => new Map<unknown, Values>())
  function at(depth: number, type: Type): Values {
    const { shape } = type
    if (shape.kind === 'deferred') return depth < DEEPEST ? at(depth + 1, shape.resolve(scope)) : undefined
    if (isMarker(type)) return fc.constant(undefined)
    if (!known[depth].has(shape))
      known[depth].set(
        shape,
        build(shape, (part) => at(depth, part)),
      )
    return known[depth].get(shape)
  }
  return <T>(type: Type<T>) => at(0, type) as fc.Arbitrary<T> | undefined
}

export function arbitrary<T>(type: Type<T>, scope: Scope = NO_SCOPE): fc.Arbitrary<T> {
  const values = generatorFor(scope)(type)
  if (!values) throw new TypeError('the type has no values')
  return values
}
