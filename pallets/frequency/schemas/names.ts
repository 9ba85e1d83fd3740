import { utf8 } from '../../../core'
import type { SchemasContext } from './declaration'
import { nameBytes, parseName, parseQuery, type SchemaName } from './name'
import { MAX_VERSIONS, type SchemaId, type SchemaVersionResponse } from './types'

/** Which schemas are the versions of each name. */
export interface Names {
  /** Fails with the first rule that the name breaks. */
  parse(bytes: Uint8Array): SchemaName
  addVersion(name: SchemaName, schemaId: SchemaId): void
  /** Of one name, or of all in a namespace. Undefined if the query is neither. */
  versionsOf(query: Uint8Array): SchemaVersionResponse[] | undefined
}

/** As on the real chain, the count starts over at what a byte cannot hold. */
export function numbered(name: SchemaName, ids: readonly SchemaId[]): SchemaVersionResponse[] {
  return ids.map((schemaId, index) => ({ schemaName: nameBytes(name), schemaVersion: (index + 1) & 0xff, schemaId }))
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
      if (name.descriptor) return numbered(name, idsOf(name))
      return [...SchemaNameToIds.entries(utf8(name.namespace))].flatMap(([[, descriptor], { ids }]) =>
        numbered({ ...name, descriptor: String.fromCharCode(...descriptor) }, ids),
      )
    },
  }
}
