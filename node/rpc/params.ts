import {
  CodecError,
  describe,
  type Fields,
  type FieldValues,
  fromJson,
  hexBytes,
  inside,
  isRecord,
  type Param,
  type Scope,
  snakeCase,
  type Type,
} from '../../core'
import { invalidParams } from './errors'

/** A list of storage keys may be as long as a request of real keys can be. Others take longer for each item. */
const MAX_KEYS = 50_000
const MAX_ITEMS = 10_000

/** Substrate takes each name in camelCase and in snake_case. */
function namesOf(name: string, { otherNames = [] }: Param): string[] {
  return [name, ...otherNames].flatMap((each) => [each, snakeCase(each)])
}

/** The values in the order of `fields`. Substrate passes over a name that it does not know, which hides a mistake. */
function byPosition(fields: Fields, named: Record<string, unknown>, noun: string): unknown[] {
  const given = new Set(Object.keys(named).filter((key) => named[key] !== null))
  const values = Object.entries(fields).map(([name, type]) => {
    const [first, second] = namesOf(name, type).filter((each) => given.delete(each))
    if (second !== undefined) throw new CodecError(`${first} and ${second} are the same ${noun}`)
    return first === undefined ? undefined : named[first]
  })
  const [unknown] = given
  if (unknown === undefined) return values
  const known = Object.keys(fields).join(', ')
  throw new CodecError(`there is no ${noun} ${describe(unknown)}${known && `, only ${known}`}`)
}

function checkLength({ shape }: Type, json: unknown): void {
  if (shape.kind === 'option') return checkLength(shape.inner, json)
  if (shape.kind !== 'vec' || !Array.isArray(json)) return
  const limit = Math.min(shape.max, shape.item === hexBytes ? MAX_KEYS : MAX_ITEMS)
  if (json.length > limit) throw new CodecError(`the list has ${json.length} items, and the limit is ${limit}`)
}

/** From a list, of which surplus ones are ignored as in Substrate, or by name. */
export function readFields<F extends Fields>(
  fields: F,
  params: unknown,
  scope?: Scope,
  noun = 'parameter',
): FieldValues<F> {
  const given = isRecord(params) ? byPosition(fields, params, noun) : (params as unknown[] | undefined)
  const values = Object.entries(fields).map(([name, type], index) => {
    try {
      checkLength(type, given?.[index])
      return [name, fromJson(type, given?.[index], scope)]
    } catch (error) {
      throw inside(name, error)
    }
  })
  return Object.fromEntries(values) as FieldValues<F>
}

export function readParams<F extends Fields>(fields: F, params: unknown, scope?: Scope, noun?: string): FieldValues<F> {
  try {
    return readFields(fields, params, scope, noun)
  } catch (error) {
    throw error instanceof CodecError ? invalidParams(error.message) : error
  }
}

export function readOptions<F extends Fields>(fields: F, options: unknown): FieldValues<F> {
  if (isRecord(options)) return readParams(fields, options, undefined, 'option')
  throw invalidParams(`expected an object with some of ${Object.keys(fields).join(', ')}, got ${describe(options)}`)
}
