import type { GenesisSchema, PayloadLocation, SchemaSetting } from '../../../pallets/frequency/schemas'

export function parquet(name: string, columns: readonly object[]): GenesisSchema {
  return { name, model: JSON.stringify(columns), modelType: 'Parquet', payloadLocation: 'IPFS', settings: [] }
}

export function avro(
  name: string,
  record: object,
  payloadLocation: PayloadLocation,
  ...settings: SchemaSetting[]
): GenesisSchema {
  return { name, model: JSON.stringify(record), modelType: 'AvroBinary', payloadLocation, settings }
}
