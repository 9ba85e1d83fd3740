import { bool, bytes, Hash, option, RpcError, text, utf8 } from '../../../../core'
import { type Parts, rpcMethod } from '../../../../runtime'
import { schemaByIdRpc, Versions } from '../endpoints'
import { isAvroSchema } from './avro'
import type { Registry } from './registry'

const VALIDATION_ERROR = 3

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
