import { bool, bytes, Hash, option, RpcError, text, utf8, vec } from '../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../runtime'
import type { SchemaLookup } from './interfaces'
import { isAvroSchema } from './models/avro'
import type { Registry } from './registry'
import { SchemaId, SchemaResponse, SchemaVersionResponse } from './types'

const VALIDATION_ERROR = 3
const Versions = option(vec(SchemaVersionResponse))

export interface SchemaReader {
  readonly lookup: Pick<SchemaLookup, 'get'>
  readonly names: { versionsOf(query: Uint8Array): readonly SchemaVersionResponse[] | undefined }
}

export function schemasApis({ lookup, names }: SchemaReader) {
  const methods = {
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
  return { SchemasRuntimeApi: { version: 2, doc: 'Schemas by id and by name.', methods } }
}

export function schemaByIdRpc({ lookup }: SchemaReader): Parts['rpc'] {
  return {
    schemas_getBySchemaId: rpcMethod(
      { params: { schemaId: SchemaId }, returns: option(SchemaResponse) },
      ({ schemaId }) => lookup.get(schemaId),
    ),
  }
}

export function schemasRpc(registry: Registry): Parts['rpc'] {
  return {
    ...schemaByIdRpc(registry),
    // The block is never looked up, so it need not exist.
    schemas_checkSchemaValidity: rpcMethod(
      { params: { model: bytes, at: option(Hash) }, returns: bool },
      ({ model }) => {
        if (isAvroSchema(model)) return true
        throw new RpcError(VALIDATION_ERROR, 'Unable to validate schema', 'InvalidSchema("Invalid schema")')
      },
    ),
    schemas_getVersions: rpcMethod({ params: { schemaName: text }, returns: Versions }, ({ schemaName }) =>
      registry.names.versionsOf(utf8(schemaName)),
    ),
  }
}
