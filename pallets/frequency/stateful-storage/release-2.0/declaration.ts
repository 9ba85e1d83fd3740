import { enumeration, tuple, u32, u64, value } from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { commonErrors, pageEvents } from '../declaration'
import { IntentId } from './types'

const PayloadLocation = enumeration('common_primitives::schema::PayloadLocation', [
  'OnChain',
  'IPFS',
  'Itemized',
  'Paginated',
])

export const declared = definePallet('StatefulStorage', {
  doc: 'Each MSA’s own data by intent: one page of items, or several pages of bytes.',
  storageVersion: 2,
  // The pages are in child tries, which metadata does not describe.
  storage: {
    MigrationPageIndex: value(u32, { default: 0, doc: 'Only a migration from an older release uses it.' }),
  },
  events: {
    ...pageEvents({ intentId: IntentId }),
    StatefulPagesMigrated: event('Only a migration from an older release emits it.', {
      lastTrie: tuple(u64, PayloadLocation),
      totalPageCount: u64,
    }),
  },
  errors: {
    ...commonErrors({
      SchemaPayloadLocationMismatch: 'No call fails with this any longer.',
      UnauthorizedDelegate: 'The sender holds no delegation from the owner for this schema’s intent.',
    }),
    UnsupportedPageVersion: 'The stored page is of another version than 2.',
    InvalidIntentId: 'No intent has this id.',
    PayloadLocationMismatch: 'The intent keeps its payloads somewhere else.',
  },
})

export type StatefulStorageContext = ContextOf<typeof declared>
