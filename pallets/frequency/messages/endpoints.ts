import { BlockNumber, option, RpcError, vec } from '../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../runtime'
import type { MessagesConfig } from './config'
import { isValidRequest, type MessageFinder, paginate } from './retrieval'
import { MessageResponse, pageOf, PaginationRequest, SchemaId } from './types'

const RPC_ERRORS = { InvalidPaginationRequest: 1, InvalidSchemaId: 3, InvalidIntentId: 4 }

export function refuse(error: keyof typeof RPC_ERRORS): never {
  throw new RpcError(RPC_ERRORS[error], error)
}

export function messagesApis(find: MessageFinder, { schemas, schemaTypes }: MessagesConfig) {
  const methods = {
    getMessagesBySchemaAndBlock: apiMethod(
      {
        doc: 'A block’s messages of one schema, read as the given payload location has them.',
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
  return { MessagesRuntimeApi: { version: 1, doc: 'Messages by block and schema.', methods } }
}

export function messagesRpc(find: MessageFinder, { schemas }: MessagesConfig): Parts['rpc'] {
  return {
    messages_getBySchemaId: rpcMethod(
      { params: { schemaId: SchemaId, pagination: PaginationRequest }, returns: pageOf(MessageResponse) },
      ({ schemaId, pagination }) => {
        if (!isValidRequest(pagination)) refuse('InvalidPaginationRequest')
        const { payloadLocation } = schemas.infoOf(schemaId) ?? refuse('InvalidSchemaId')
        return paginate(pagination, (block) => find(block, schemaId, payloadLocation))
      },
    ),
  }
}
