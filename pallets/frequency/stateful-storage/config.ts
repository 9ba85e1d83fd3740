import { u16, u32, type Weight } from '../../../core'
import { constant } from '../../../runtime'
import type { Delegations, MsaKeys } from '../msa'
import type { SchemaLookup } from '../schemas'

/** A call that exceeds one of these does not decode. */
export interface CallLimits {
  readonly maxPaginatedPageBytes: number
  readonly maxItemBytes: number
  readonly maxItemActions: number
}

/** What every release is configured with. */
export interface CommonConfig extends CallLimits {
  /** Counting each item's header. */
  readonly maxItemizedPageBytes: number
  readonly maxPageId: number
  readonly mortalityWindowSize: number
  readonly keys: MsaKeys
  readonly delegations: Delegations
  readonly schemas: SchemaLookup
}

export interface PageWeights {
  applyItemActionsAdd(size: number): Weight
  applyItemActionsDelete(actions: number): Weight
  upsertPage(size: number): Weight
  deletePage(): Weight
  applyItemActionsWithSignatureAdd(size: number): Weight
  applyItemActionsWithSignatureDelete(actions: number): Weight
  upsertPageWithSignature(size: number): Weight
  deletePageWithSignature(): Weight
}

/** `headerSize` spells how many bytes an item's header has. */
export const pageConstants = (config: CommonConfig, headerSize: string) => ({
  MaxItemizedPageSizeBytes: constant(
    u32,
    config.maxItemizedPageBytes,
    `The most bytes in a page of items, with ${headerSize} more for each item.`,
  ),
  MaxPaginatedPageSizeBytes: constant(u32, config.maxPaginatedPageBytes, 'The most bytes in a paginated page.'),
  MaxItemizedBlobSizeBytes: constant(u32, config.maxItemBytes, 'The most bytes in an item.'),
  MaxPaginatedPageId: constant(u16, config.maxPageId, 'The highest page id. The lowest is 0.'),
  MaxItemizedActionsCount: constant(u32, config.maxItemActions, 'The most item actions in a call.'),
  MortalityWindowSize: constant(
    u32,
    config.mortalityWindowSize,
    'A signed payload must expire in fewer blocks than this.',
  ),
})
