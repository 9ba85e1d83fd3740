/** The real node asks apache-avro 0.14, which checks less than avsc does. So avsc only sees what both look at. */
import type { Schema } from 'avsc'
import { isRecord, lazy, textOf } from '../../../../core'
import { isReadable, scanJson } from '../models/json'

const avsc = lazy(() => require('avsc') as typeof import('avsc'))

/** A field may have any name, even another field's, and may hold its type's attributes itself. */
function fieldEssentials(field: Record<string, unknown>, index: number): object {
  if (typeof field.name !== 'string') throw new TypeError('a field has no name')
  return { name: `field${index}`, type: essentials(field) }
}

/** The schema without defaults, sort orders and other attributes that do not define its types. */
function essentials(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(essentials)
  if (!isRecord(schema)) return schema
  const { type, name, namespace, fields, symbols, size, items, values } = schema
  switch (type) {
    case 'record':
      if (!Array.isArray(fields)) throw new TypeError('a record has no fields')
      return { type, name, namespace, fields: fields.filter(isRecord).map(fieldEssentials) }
    case 'enum':
    case 'fixed':
      return { type, name, namespace, symbols, size }
    case 'array':
    case 'map':
      return { type, items: essentials(items), values: essentials(values) }
    default:
      return essentials(type)
  }
}

export function isAvroSchema(model: Uint8Array): boolean {
  const json = scanJson(model)
  if (!json || !isReadable(json)) return false
  const { Type } = avsc()
  try {
    const schema = essentials(JSON.parse(textOf(model) as string)) as Schema
    // With no prototype, so that `constructor` is not taken for a known type.
    const registry = Object.create(null) as Record<string, never>
    Type.forSchema(schema, { noAnonymousTypes: true, wrapUnions: true, registry })
    return true
  } catch {
    return false
  }
}
