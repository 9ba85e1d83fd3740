import type { ModelType } from '../types'
import { isReadable, scanJson } from './json'
import { isParquetModel } from './parquet'

/** What the runtime asks of a model. Any JSON object passes as Avro: only the node's RPC looks closer. */
export function isValidModel(type: ModelType, model: Uint8Array): boolean {
  const json = scanJson(model)
  if (!json) return false
  return type === 'Parquet' ? isParquetModel(json) : json.kind === 'object' && isReadable(json)
}
