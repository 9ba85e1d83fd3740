import type { FieldValues } from '../../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../../runtime'
import { commonApis, refuse } from '../endpoints'
import { type Cursor, isValidRequest, type MessageFinder, paginate, responsesOf } from '../retrieval'
import { type Page, pageOf, PaginationRequest } from '../types'
import type { MessagesConfig } from './config'
import type { MessagesContext } from './declaration'
import { IntentId, MessageResponseV2 } from './types'

const QUERY = { intentId: IntentId, pagination: PaginationRequest }
const MessagePage = pageOf(MessageResponseV2)

/**
 * The real release skips one message too few, and does not count the skipped ones in its answer. So a client that
 * follows pages through one block sees some messages again.
 */
const CURSOR: Cursor = { skipped: (fromIndex) => Math.max(fromIndex - 1, 0), nextIndex: (_skipped, taken) => taken }

function pageByIntent(
  { storage }: MessagesContext,
  { schemas }: MessagesConfig,
  { intentId, pagination }: FieldValues<typeof QUERY>,
): Page<MessageResponseV2> | 'InvalidPaginationRequest' | 'InvalidIntentId' {
  if (!isValidRequest(pagination)) return 'InvalidPaginationRequest'
  const intent = schemas.intent(intentId)
  if (!intent) return 'InvalidIntentId'
  const messagesOf = (block: number): MessageResponseV2[] =>
    responsesOf(storage.MessagesV3.entries(block, intentId), intent.payloadLocation, (response, { schemaId }) => ({
      ...response,
      schemaId,
    }))
  return paginate(pagination, messagesOf, CURSOR)
}

export function messagesApis(pallet: MessagesContext, config: MessagesConfig) {
  /** Finds the messages of all schemas of the schema's intent. */
  const find: MessageFinder = (block, schemaId, location) => {
    const schema = config.schemas.infoOf(schemaId)
    const entries = schema ? pallet.storage.MessagesV3.entries(block, schema.intentId) : []
    return responsesOf(entries, location, (response, { msaId }) =>
      msaId === undefined ? response : { ...response, msaId },
    )
  }
  const { getMessagesBySchemaAndBlock, getSchemaById } = commonApis(
    find,
    config,
    'A block’s messages of the schema’s whole intent. Deprecated: use `get_messages_by_intent_id`.',
  )

  const methods = {
    getMessagesBySchemaAndBlock,
    getMessagesByIntentId: apiMethod(
      {
        doc: 'A page of an intent’s messages. It is empty for a bad range or intent.',
        args: QUERY,
        returns: MessagePage,
      },
      (query) => {
        const page = pageByIntent(pallet, config, query)
        return typeof page === 'string' ? { content: [], hasNext: false } : page
      },
    ),
    getSchemaById,
  }
  return { MessagesRuntimeApi: { version: 2, doc: 'Messages by block and intent.', methods } }
}

export function messagesRpc(pallet: MessagesContext, config: MessagesConfig): Parts['rpc'] {
  return {
    messages_getByIntentId: rpcMethod({ params: QUERY, returns: MessagePage }, (query) => {
      const page = pageByIntent(pallet, config, query)
      return typeof page === 'string' ? refuse(page) : page
    }),
  }
}
