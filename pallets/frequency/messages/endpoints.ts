import { BlockNumber, option, RpcError, vec } from '../../../core'
import { apiMethod } from '../../../runtime'
import type { MessagesConfig } from './config'
import type { MessageFinder } from './retrieval'
import { MessageResponse, SchemaId } from './types'

const RPC_ERRORS = { InvalidPaginationRequest: 1, InvalidSchemaId: 3, InvalidIntentId: 4 }

export function refuse(error: keyof typeof RPC_ERRORS): never {
  throw new RpcError(RPC_ERRORS[error], error)
}

/** The runtime API's methods that every release has. `doc` says which messages `find` finds. */
export function commonApis(find: MessageFinder, { schemas, schemaTypes }: MessagesConfig, doc: string) {
  return {
    getMessagesBySchemaAndBlock: apiMethod(
      {
        doc,
        args: { schemaId: SchemaId, schemaPayloadLocation: schemaTypes.PayloadLocation, blockNumber: BlockNumber },
        returns: vec(MessageResponse),
      },
      ({ schemaId, schemaPayloadLocation, blockNumber }) => find(blockNumber, schemaId, schemaPayloadLocation),
    ),
    getSchemaById: apiMethod(
      { doc: 'A schema with its model.', args: { schemaId: SchemaId }, returns: option(schemaTypes.SchemaResponse) },
      ({ schemaId }) => schemas.get(schemaId),
    ),
  }
}
