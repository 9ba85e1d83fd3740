import type { Empty, Fields } from '../../../core'
import { type Context, type ContextOf, definePallet, event } from '../../../runtime'
import { MsaId, PageHash, PageId, SchemaId } from './types'

/** `topic` is the field that names what a page is kept under. */
export const pageEvents = <Topic extends Fields>(topic: Topic) => {
  const itemized = { msaId: MsaId, ...topic, prevContentHash: PageHash }
  const paginated = { msaId: MsaId, ...topic, pageId: PageId, prevContentHash: PageHash }
  return {
    ItemizedPageUpdated: event('Items were added or deleted.', { ...itemized, currContentHash: PageHash }),
    ItemizedPageDeleted: event('No item is left, so the page is gone.', itemized),
    PaginatedPageUpdated: event('A page was written.', { ...paginated, currContentHash: PageHash }),
    PaginatedPageDeleted: event('A page was deleted.', paginated),
  }
}

export const commonErrors = {
  PageIdExceedsMaxAllowed: 'The page id is too high.',
  PageExceedsMaxPageSizeBytes: 'No call fails with this: a page that is too large does not decode.',
  InvalidSchemaId: 'No schema has this id.',
  UnsupportedOperationForSchema: 'The schema is append-only, or needs the owner’s signature.',
  SchemaPayloadLocationMismatch: 'The schema keeps its payloads somewhere else.',
  InvalidMessageSourceAccount: 'The key has no MSA, or not the one in the payload.',
  UnauthorizedDelegate: 'The sender holds no delegation from the owner for this schema.',
  CorruptedState: 'The stored page does not decode.',
  InvalidItemAction: 'An item to delete does not exist, or the items do not fit in a page.',
  StalePageState: 'The target hash is not that of the page as it is now.',
  InvalidSignature: 'The key did not sign this payload.',
  ProofHasExpired: 'The signed payload has expired.',
  ProofNotYetValid: 'The signed payload expires too far ahead.',
}

/** What every release declares. */
export type CommonContext = Context<{ events: ReturnType<typeof pageEvents<Empty>>; errors: typeof commonErrors }>

export const declared = definePallet('StatefulStorage', {
  doc: 'Each MSA’s own data by schema: one page of items, or several pages of bytes.',
  // The pages are in child tries, which metadata does not describe.
  storage: {},
  events: pageEvents({ schemaId: SchemaId }),
  errors: commonErrors,
})

export type StatefulStorageContext = ContextOf<typeof declared>
