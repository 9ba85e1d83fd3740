import type { ModelType } from '../types'
import { isReadable, scanJson } from './json'
import { type ColumnForm, isParquetModel } from './parquet'

export type { ColumnForm }

/** What the runtime asks of a model. Any JSON object passes as Avro: only the node's RPC looks closer. */
export function isValidModel(type: ModelType, model: Uint8Array, columns: ColumnForm = 'open'): boolean {
  const json = scanJson(model)
  if (!json) return false
  return type === 'Parquet' ? isParquetModel(json, columns) : json.kind === 'object' && isReadable(json)
}
