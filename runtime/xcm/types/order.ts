import { lazy, payloadType, type Type, type Variant } from '../../../core'

/** Negative if `left` comes first, and zero if the two are equal. */
export type Order<T> = (left: T, right: T) => number

function natural<T>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : 0
}

function byParts(parts: readonly (readonly [key: string | number, type: Type])[]): Order<Record<string, unknown>> {
  const orders = parts.map(([key, type]) => ({ key, order: orderOf(type) }))
  return (left, right) => {
    for (const { key, order } of orders) {
      const difference = order(left[key], right[key])
      if (difference !== 0) return difference
    }
    return 0
  }
}

function build({ shape }: Type): Order<never> {
  switch (shape.kind) {
    case 'integer':
    case 'bool':
      return natural
    case 'byteArray':
      return (left: string, right: string) => natural(left.toLowerCase(), right.toLowerCase())
    case 'bytes':
      return Buffer.compare
    case 'compact':
    case 'newtype':
      return orderOf(shape.inner)
    case 'array':
      return byParts(Array.from({ length: shape.length }, (_, index) => [index, shape.item]))
    case 'tuple':
      return byParts([...shape.items.entries()])
    case 'struct':
      return byParts(Object.entries(shape.fields))
    case 'option': {
      const order = orderOf(shape.inner)
      return (left: unknown, right: unknown) =>
        left === undefined || right === undefined
          ? natural(left !== undefined, right !== undefined)
          : order(left, right)
    }
    case 'mapped': {
      const order = orderOf(shape.inner)
      return (left, right) => (left === right ? 0 : order(shape.conversion.to(left), shape.conversion.to(right)))
    }
    case 'enum': {
      const cases = new Map(
        shape.variants.map(({ name, index, payload }) => {
          const type = payloadType(payload)
          return [name, { index, order: type && orderOf(type) }]
        }),
      )
      return (left: Variant, right: Variant) =>
        left.type === right.type
          ? (cases.get(left.type)?.order?.(left.value, right.value) ?? 0)
          : natural(cases.get(left.type)?.index ?? left.type, cases.get(right.type)?.index ?? right.type) || 1
    }
    default:
      throw new TypeError(`values of the kind ${shape.kind} have no order here`)
  }
}

/** Rust's derived `Ord`: by variant, then field by field. Encodings sort otherwise, being little-endian. */
export function orderOf<T>(type: Type<T>): Order<T> {
  // Built part by part as needed: building the whole of a location's order would slow every start.
  const order = lazy(() => build(type) as Order<T>)
  return (left, right) => order()(left, right)
}
