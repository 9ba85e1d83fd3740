import {
  CodecError,
  describe,
  type Fields,
  type FieldValues,
  fromJson,
  inside,
  isRecord,
  type Scope,
  snakeCase,
} from '../../runtime'
import { invalidParams } from './errors'

/** From a list or by name. As in Substrate, surplus ones are ignored. */
export function readFields<F extends Fields>(fields: F, params: unknown, scope?: Scope): FieldValues<F> {
  const values = Object.entries(fields).map(([name, type], index) => {
    const json: unknown = isRecord(params)
      ? (params[name] ?? params[snakeCase(name)])
      : (params as unknown[] | undefined)?.[index]
    try {
      return [name, fromJson(type, json, scope)]
    } catch (error) {
      throw inside(name, error)
    }
  })
  return Object.fromEntries(values) as FieldValues<F>
}

export function readParams<F extends Fields>(fields: F, params: unknown, scope?: Scope): FieldValues<F> {
  try {
    return readFields(fields, params, scope)
  } catch (error) {
    throw error instanceof CodecError ? invalidParams(error.message) : error
  }
}

/** An object of options, where a misspelt or unsupported one must not pass in silence. */
export function readOptions<F extends Fields>(fields: F, options: unknown): FieldValues<F> {
  const names = Object.keys(fields).join(', ')
  if (!isRecord(options)) throw invalidParams(`expected an object with some of ${names}, got ${describe(options)}`)
  const unknown = Object.keys(options).find((key) => !Object.hasOwn(fields, key) && options[key] !== null)
  if (unknown !== undefined) throw invalidParams(`there is no option ${describe(unknown)}, only ${names}`)
  return readParams(fields, options)
}
