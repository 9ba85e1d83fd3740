import type { Empty, Fields } from '../../../core'
import { type Context, event } from '../../../runtime'
import { MsaId, PageHash, PageId } from './types'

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

/** `docs` has the errors that each release explains in its own way. */
export const commonErrors = (docs: Record<'SchemaPayloadLocationMismatch' | 'UnauthorizedDelegate', string>) => ({
  PageIdExceedsMaxAllowed: 'The page id is too high.',
  PageExceedsMaxPageSizeBytes: 'No call fails with this: a page that is too large does not decode.',
  InvalidSchemaId: 'No schema has this id.',
  UnsupportedOperationForSchema: 'The schema is append-only, or needs the owner’s signature.',
  SchemaPayloadLocationMismatch: docs.SchemaPayloadLocationMismatch,
  InvalidMessageSourceAccount: 'The key has no MSA, or not the one in the payload.',
  UnauthorizedDelegate: docs.UnauthorizedDelegate,
  CorruptedState: 'The stored page does not decode.',
  InvalidItemAction: 'An item to delete does not exist, or the items do not fit in a page.',
  StalePageState: 'The target hash is not that of the page as it is now.',
  InvalidSignature: 'The key did not sign this payload.',
  ProofHasExpired: 'The signed payload has expired.',
  ProofNotYetValid: 'The signed payload expires too far ahead.',
})

/** What every release declares. */
export type CommonContext = Context<{
  events: ReturnType<typeof pageEvents<Empty>>
  errors: ReturnType<typeof commonErrors>
}>
