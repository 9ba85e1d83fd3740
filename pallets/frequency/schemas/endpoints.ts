import { bytes, option, vec } from '../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../runtime'
import type { SchemaLookup } from './interfaces'
import { SchemaId, SchemaResponse, SchemaVersionResponse } from './types'

export const Versions = option(vec(SchemaVersionResponse))

export interface SchemaReader {
  readonly lookup: Pick<SchemaLookup, 'get'>
  readonly names: { versionsOf(query: Uint8Array): readonly SchemaVersionResponse[] | undefined }
}

/** The runtime API's methods that every release has. */
export function commonApis({ lookup, names }: SchemaReader) {
  return {
    getBySchemaId: apiMethod(
      { doc: 'A schema with its model.', args: { schemaId: SchemaId }, returns: option(SchemaResponse) },
      ({ schemaId }) => lookup.get(schemaId),
    ),
    getSchemaVersionsByName: apiMethod(
      {
        doc: 'The versions of a name, or of all names in a namespace. Nothing for a malformed name.',
        args: { schemaName: bytes },
        returns: Versions,
      },
      ({ schemaName }) => names.versionsOf(schemaName),
    ),
  }
}

export function schemaByIdRpc({ lookup }: SchemaReader): Parts['rpc'] {
  return {
    schemas_getBySchemaId: rpcMethod(
      { params: { schemaId: SchemaId }, returns: option(SchemaResponse) },
      ({ schemaId }) => lookup.get(schemaId),
    ),
  }
}
