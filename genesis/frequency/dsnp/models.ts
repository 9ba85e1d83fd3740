import type { ModelType, PayloadLocation, SchemaSetting } from '../../../pallets/frequency/schemas'

/** What each release makes its genesis schemas, or its intents, from. */
export interface NamedModel {
  readonly name: string
  readonly model: string
  readonly modelType: ModelType
  readonly payloadLocation: PayloadLocation
  readonly settings: readonly SchemaSetting[]
}

export function parquet(name: string, columns: readonly object[]): NamedModel {
  return { name, model: JSON.stringify(columns), modelType: 'Parquet', payloadLocation: 'IPFS', settings: [] }
}

export function avro(
  name: string,
  record: object,
  payloadLocation: PayloadLocation,
  ...settings: SchemaSetting[]
): NamedModel {
  return { name, model: JSON.stringify(record), modelType: 'AvroBinary', payloadLocation, settings }
}
