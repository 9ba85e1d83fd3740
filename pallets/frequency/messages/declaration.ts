import { BlockNumber, nMap, twox64Concat, value } from '../../../core'
import { type Context, definePallet, event } from '../../../runtime'
import { Message, MessageIndex, SchemaId } from './types'

/** What every release declares first. */
export const common = {
  storage: {
    BlockMessageIndex: value(MessageIndex, { default: 0, doc: 'How many messages the current block has so far.' }),
  },
  events: {
    MessagesStored: event('No longer emitted.', { schemaId: SchemaId, blockNumber: BlockNumber }),
    MessagesInBlock: event('This block has messages. Only the first of them emits it.'),
  },
  errors: {
    TooManyMessagesInBlock: 'No call fails with this any longer.',
    ExceedsMaxMessagePayloadSizeBytes: 'The payload is too large.',
    TypeConversionOverflow: 'No call fails with this any longer.',
    InvalidMessageSourceAccount: 'The sender has no MSA.',
    InvalidSchemaId: 'No schema has this id.',
    UnAuthorizedDelegate: 'The sender holds no delegation from that MSA for this schema.',
    InvalidPayloadLocation: 'The schema keeps its payloads somewhere else.',
    UnsupportedCidVersion: 'A CID of version 0, which starts with Qm, must be converted to version 1.',
    InvalidCid: 'The CID is not a well-formed one in a multibase encoding.',
  },
}

export type CommonContext = Context<typeof common>

export const declared = definePallet('Messages', {
  doc: 'Messages, kept by block and schema, with their payload on the chain or on IPFS.',
  storageVersion: 2,
  storage: {
    ...common.storage,
    MessagesV2: nMap([twox64Concat(BlockNumber), twox64Concat(SchemaId), twox64Concat(MessageIndex)], Message, {
      doc: 'Each message, by its block, its schema and its place among all messages of the block.',
    }),
  },
  events: common.events,
  errors: common.errors,
})
