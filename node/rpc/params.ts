import { CodecError, type Fields, type FieldValues, fromJson, isRecord, type Scope, snakeCase } from '../../runtime'

import { invalidParams } from './errors'

/** Reads positional or named parameters. As in Substrate, surplus ones are ignored. */
export function readParams<F extends Fields>(fields: F, params: unknown, scope?: Scope): FieldValues<F> {
  const values = Object.entries(fields).map(([name, type], index) => {
    const json: unknown = isRecord(params)
      ? (params[name] ?? params[snakeCase(name)])
      : (params as unknown[] | undefined)?.[index]
    try {
      return [name, fromJson(type, json, scope)]
    } catch (error) {
      throw error instanceof CodecError ? invalidParams(error.inside(name).message) : error
    }
  })
  return Object.fromEntries(values) as FieldValues<F>
}
