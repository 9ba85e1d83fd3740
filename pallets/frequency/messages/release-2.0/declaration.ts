import { BlockNumber, nMap, twox64Concat, u16, u64 } from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { common, commonErrors } from '../declaration'
import { MessageIndex } from '../types'
import { IntentId, Message } from './types'

export const declared = definePallet('Messages', {
  doc: 'Messages, kept by block and intent, with their payload on the chain or on IPFS.',
  storageVersion: 3,
  storage: {
    ...common.storage,
    MessagesV3: nMap([twox64Concat(BlockNumber), twox64Concat(IntentId), twox64Concat(MessageIndex)], Message, {
      doc: 'Each message, by its block, its schema’s intent and its place among all messages of the block.',
    }),
  },
  events: {
    ...common.events,
    MessagesMigrated: event('Only a migration from an older release emits it.', {
      fromVersion: u16,
      toVersion: u16,
      cumulativeTotalMigrated: u64,
    }),
  },
  errors: commonErrors({
    UnAuthorizedDelegate: 'The sender holds no delegation from that MSA for this schema’s intent.',
    InvalidCid: 'The CID is not a well-formed one in a multibase encoding, with SHA2-256 or BLAKE3.',
  }),
})

export type MessagesContext = ContextOf<typeof declared>
