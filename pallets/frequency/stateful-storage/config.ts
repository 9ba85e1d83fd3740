import type { Weight } from '../../../core'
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
