import { BlockNumber, value } from '../../../core'
import { type Context, event } from '../../../runtime'
import { MessageIndex, SchemaId } from './types'

/** What every release declares first. */
export const common = {
  storage: {
    BlockMessageIndex: value(MessageIndex, { default: 0, doc: 'How many messages the current block has so far.' }),
  },
  events: {
    MessagesStored: event('No longer emitted.', { schemaId: SchemaId, blockNumber: BlockNumber }),
    MessagesInBlock: event('This block has messages. Only the first of them emits it.'),
  },
}

/** `docs` has the errors that each release explains in its own way. */
export const commonErrors = (docs: Record<'UnAuthorizedDelegate' | 'InvalidCid', string>) => ({
  TooManyMessagesInBlock: 'No call fails with this any longer.',
  ExceedsMaxMessagePayloadSizeBytes: 'The payload is too large.',
  TypeConversionOverflow: 'No call fails with this any longer.',
  InvalidMessageSourceAccount: 'The sender has no MSA.',
  InvalidSchemaId: 'No schema has this id.',
  UnAuthorizedDelegate: docs.UnAuthorizedDelegate,
  InvalidPayloadLocation: 'The schema keeps its payloads somewhere else.',
  UnsupportedCidVersion: 'A CID of version 0, which starts with Qm, must be converted to version 1.',
  InvalidCid: docs.InvalidCid,
})

export type CommonContext = Context<typeof common & { errors: ReturnType<typeof commonErrors> }>
