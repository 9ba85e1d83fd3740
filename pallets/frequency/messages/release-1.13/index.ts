import { BlockNumber, nMap, struct, twox64Concat } from '../../../../core'
import { type Benchmarks, definePallet, type Parts, rpcMethod } from '../../../../runtime'
import { sendingParts } from '../calls'
import type { MessagesConfig } from '../config'
import { common, commonErrors } from '../declaration'
import { commonApis, refuse } from '../endpoints'
import { type Cursor, isValidRequest, type MessageFinder, paginate, responsesOf } from '../retrieval'
import {
  MESSAGE_FIELDS,
  MESSAGE_NAME,
  MessageIndex,
  MessageResponse,
  pageOf,
  PaginationRequest,
  SchemaId,
} from '../types'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  addOnchainMessage: (size: number) => ({ time: 28_914_770 + 938 * size, proof: 4177, reads: 3, writes: 1 }),
  addIpfsMessage: () => ({ time: 28_689_000, proof: 4008, reads: 2, writes: 1 }),
} satisfies Benchmarks

const Message = struct(MESSAGE_NAME, MESSAGE_FIELDS)

const declared = definePallet('Messages', {
  doc: 'Messages, kept by block and schema, with their payload on the chain or on IPFS.',
  storageVersion: 2,
  storage: {
    ...common.storage,
    MessagesV2: nMap([twox64Concat(BlockNumber), twox64Concat(SchemaId), twox64Concat(MessageIndex)], Message, {
      doc: 'Each message, by its block, its schema and its place among all messages of the block.',
    }),
  },
  events: common.events,
  errors: commonErrors({
    UnAuthorizedDelegate: 'The sender holds no delegation from that MSA for this schema.',
    InvalidCid: 'The CID is not a well-formed one in a multibase encoding.',
  }),
})

const CURSOR: Cursor = { skipped: (fromIndex) => fromIndex, nextIndex: (skipped, taken) => skipped + taken }

function messagesRpc(find: MessageFinder, { schemas }: MessagesConfig): Parts['rpc'] {
  return {
    messages_getBySchemaId: rpcMethod(
      { params: { schemaId: SchemaId, pagination: PaginationRequest }, returns: pageOf(MessageResponse) },
      ({ schemaId, pagination }) => {
        if (!isValidRequest(pagination)) refuse('InvalidPaginationRequest')
        const { payloadLocation } = schemas.infoOf(schemaId) ?? refuse('InvalidSchemaId')
        return paginate(pagination, (block) => find(block, schemaId, payloadLocation), CURSOR)
      },
    ),
  }
}

export const Messages = declared.implement((pallet, config: MessagesConfig) => {
  const { MessagesV2 } = pallet.storage
  const find: MessageFinder = (block, schemaId, location) =>
    responsesOf(MessagesV2.entries(block, schemaId), location, (response) => response)
  const methods = commonApis(
    find,
    config,
    'A block’s messages of one schema, read as the given payload location has them.',
  )

  return {
    ...sendingParts(pallet, config, {
      weights: WEIGHTS,
      topicOf: (schemaId) => schemaId,
      put: (place, message) => MessagesV2.set(...place, message),
    }),
    runtimeApis: { MessagesRuntimeApi: { version: 1, doc: 'Messages by block and schema.', methods } },
    rpc: messagesRpc(find, config),
  }
})
