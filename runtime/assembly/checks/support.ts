import {
  describe,
  type Fields,
  isRecord,
  isType,
  isTypeList,
  messageOf,
  type Payload,
  type Shape,
  type Type,
} from '../../../core'

/** A mistake in a runtime. Its message says where it is. */
export class InvalidRuntime extends TypeError {
  override readonly name = 'InvalidRuntime'
}

export function demand(condition: unknown, mistake: string): asserts condition {
  if (!condition) throw new InvalidRuntime(mistake)
}

/** Names the place of an error that knows nothing of runtimes. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    if (cause instanceof InvalidRuntime) throw cause
    throw new InvalidRuntime(`${place}: ${messageOf(cause)}`, { cause })
  }
}

export function unexpected(place: string, wanted: string, value: unknown): InvalidRuntime {
  return new InvalidRuntime(`${place} must be ${wanted}, and is ${describe(value)}`)
}

export function checkRecord(place: string, value: unknown): void {
  if (!isRecord(value)) throw unexpected(place, 'an object', value)
}

export function checkFunction(place: string, value: unknown): void {
  if (typeof value !== 'function') throw unexpected(place, 'a function', value)
}

export function checkInteger(place: string, value: unknown, least: number, most: number): void {
  const fits = typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most
  if (!fits) throw unexpected(place, `from ${least} to ${most}`, value)
}

/** The compiler holds the list against the interface. */
export function membersOf<T>(members: Record<keyof T, 0>): readonly string[] {
  return Object.keys(members)
}

/** A misspelt name would otherwise be ignored. */
export function checkNames(place: string, kind: string, names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name))
  if (unknown === undefined) return
  throw new InvalidRuntime(`${place} has the unknown ${kind} ${describe(unknown)}: expected one of ${known.join(', ')}`)
}

/** Each claim is an owner and what it wants for itself. */
export function checkUnique<Key>(claims: readonly (readonly [string, Key])[], what: string, advice = ''): void {
  const owners = new Map<Key, string>()
  for (const [owner, key] of claims) {
    if (owners.has(key)) {
      throw new InvalidRuntime(`${owners.get(key)} and ${owner} have the same ${what}, ${String(key)}${advice}`)
    }
    owners.set(key, owner)
  }
}

const checkedTypes = new WeakSet<Type>()

function checkShape(place: string, shape: Shape): void {
  if ('inner' in shape) checkType(place, shape.inner)
  else if ('item' in shape) checkType(place, shape.item)
  else if ('items' in shape) checkPayload(place, shape.items)
  else if ('fields' in shape) checkFields(place, shape.fields)
  else if ('variants' in shape)
    for (const { name, payload } of shape.variants) checkPayload(`${place}.${name}`, payload)
}

export function checkType(place: string, type: Type): void {
  if (checkedTypes.has(type)) return
  if (!isType(type)) throw unexpected(place, 'a SCALE type such as u32', type)
  checkShape(place, type.shape)
  checkedTypes.add(type)
}

export function checkFields(place: string, fields: Fields): void {
  if (!isRecord(fields) || isType(fields)) throw new InvalidRuntime(`${place} must be named types, as in { to: u32 }`)
  for (const [name, type] of Object.entries<Type>(fields)) checkType(`${place}.${name}`, type)
}

export function checkPayload(place: string, payload: Payload): void {
  if (payload === null) return
  if (isTypeList(payload)) payload.forEach((type, at) => checkType(`${place}.${at}`, type))
  else if (isType(payload) || !isRecord(payload)) checkType(place, payload)
  else checkFields(place, payload)
}
