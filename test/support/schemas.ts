import type { Frequency } from '.'
import { alice } from '../..'
import { utf8 } from '../../core'
import type { ModelType, PayloadLocation, SchemaSetting } from '../../pallets/frequency/schemas'

export const AVRO_MODEL = '{"type":"record","name":"Note","fields":[{"name":"text","type":"string"}]}'
const PARQUET_MODEL = '[{"name":"text","column_type":"STRING","compression":"GZIP","bloom_filter":false}]'

export interface SchemaOptions {
  /** `OnChain` unless given. */
  readonly payloadLocation?: PayloadLocation
  /** `AvroBinary` unless given. */
  readonly modelType?: ModelType
  /** A small valid one of its type unless given. */
  readonly model?: string | Uint8Array
  readonly settings?: readonly SchemaSetting[]
  readonly name?: string
}

/** The arguments of `createSchemaV3`. */
export function schemaArgs(options: SchemaOptions = {}) {
  const { payloadLocation = 'OnChain', modelType = 'AvroBinary', settings = [], name } = options
  const { model = modelType === 'Parquet' ? PARQUET_MODEL : AVRO_MODEL } = options
  const schemaName = name === undefined ? undefined : utf8(name)
  return { model: typeof model === 'string' ? utf8(model) : model, modelType, payloadLocation, settings, schemaName }
}

/** Creates a schema in a new block, at no cost to anybody, and returns its id. */
export function createSchema(chain: Frequency, options?: SchemaOptions): number {
  const receipt = chain.dispatch(alice.id, chain.tx.Schemas.createSchemaV3(schemaArgs(options)))
  if (receipt.error) throw new Error(receipt.error)
  return receipt.event('Schemas.SchemaCreated').schemaId
}
