import type { ModelType, PayloadLocation, SchemaId, SchemaResponse, SchemaSetting } from './types'

export type { ModelType, PayloadLocation, SchemaId, SchemaResponse, SchemaSetting }

export type SchemaInfoResponse = Omit<SchemaResponse, 'model'>

/** Rust's `SchemaProvider`. */
export interface SchemaLookup {
  get(id: SchemaId): SchemaResponse | undefined
  /** The same without the model, which it does not read. */
  infoOf(id: SchemaId): SchemaInfoResponse | undefined
}
