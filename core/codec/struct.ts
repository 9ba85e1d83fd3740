import { isRecord } from '../support'
import { expected, inside } from './error'
import type { Fields, FieldValues, Type, TypeName } from './type'

/** Fields are named in camelCase here and in snake_case in the metadata. */
export function struct<F extends Fields>(name: TypeName, fields: F): Type<FieldValues<F>> {
  const members = Object.entries(fields).map(([key, type]) => ({ key, type }))
  return {
    shape: { kind: 'struct', name, fields },
    write(writer, value: unknown) {
      if (!isRecord(value)) throw expected('an object', value)
      for (const { key, type } of members) {
        try {
          type.write(writer, value[key])
        } catch (error) {
          throw inside(key, error)
        }
      }
    },
    read(reader) {
      const value: Record<string, unknown> = {}
      for (const { key, type } of members) {
        try {
          value[key] = type.read(reader)
        } catch (error) {
          throw inside(key, error)
        }
      }
      return value as FieldValues<F>
    },
  }
}
