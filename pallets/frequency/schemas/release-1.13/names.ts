import { utf8 } from '../../../../core'
import { asVersions, parseName, parseQuery, type SchemaName } from '../name'
import type { SchemaId, SchemaVersionResponse } from '../types'
import type { SchemasContext } from './declaration'
import { MAX_VERSIONS } from './types'

/** Which schemas are the versions of each name. */
export interface Names {
  /** Fails with the first rule that the name breaks. */
  parse(bytes: Uint8Array): SchemaName
  addVersion(name: SchemaName, schemaId: SchemaId): void
  /** Of one name, or of all in a namespace. Undefined if the query is neither. */
  versionsOf(query: Uint8Array): SchemaVersionResponse[] | undefined
}

export function createNames({ storage: { SchemaNameToIds }, ensure, fail }: SchemasContext): Names {
  const idsOf = ({ namespace, descriptor }: SchemaName): readonly SchemaId[] =>
    SchemaNameToIds.get(utf8(namespace), utf8(descriptor)).ids

  return {
    parse(bytes) {
      const name = parseName(bytes)
      return typeof name === 'string' ? fail(name) : name
    },
    addVersion(name, schemaId) {
      const ids = idsOf(name)
      ensure(!ids.includes(schemaId), 'SchemaIdAlreadyExists')
      ensure(ids.length < MAX_VERSIONS, 'ExceedsMaxNumberOfVersions')
      SchemaNameToIds.set(utf8(name.namespace), utf8(name.descriptor), { ids: [...ids, schemaId] })
    },
    versionsOf(query) {
      const name = parseQuery(query)
      if (!name) return undefined
      if (name.descriptor) return asVersions(name, idsOf(name))
      return [...SchemaNameToIds.entries(utf8(name.namespace))].flatMap(([[, descriptor], { ids }]) =>
        asVersions({ ...name, descriptor: String.fromCharCode(...descriptor) }, ids),
      )
    },
  }
}
