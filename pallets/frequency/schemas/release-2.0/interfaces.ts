import type { SchemaId, SchemaLookup } from '../interfaces'
import type { IntentId, IntentResponse, SchemaResponseV2, SchemaStatus } from './types'

export type { IntentId, IntentResponse, SchemaStatus }

export type SchemaInfoResponse = Omit<SchemaResponseV2, 'model'>

/** Rust's `SchemaValidator`. */
export interface IntentIds {
  /** Whether none is above the latest id. So 0 passes, as do the unused ids that genesis sets aside. */
  areAllValid(ids: readonly IntentId[]): boolean
}

/** Rust's `SchemaProvider`. */
export interface IntentLookup extends SchemaLookup {
  infoOf(id: SchemaId): SchemaInfoResponse | undefined
  /** Without its schemas. */
  intent(id: IntentId): IntentResponse | undefined
}
