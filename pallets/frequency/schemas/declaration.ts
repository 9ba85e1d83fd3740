import { AccountId, blake2_128Concat, boundedBytes, map, twox64Concat, u32, value } from '../../../core'
import { type Context, event } from '../../../runtime'
import { MAX_DESCRIPTOR, MAX_NAMESPACE } from './name'
import { SchemaId } from './types'

export const NAME_KEYS = [
  blake2_128Concat(boundedBytes(MAX_NAMESPACE)),
  blake2_128Concat(boundedBytes(MAX_DESCRIPTOR)),
] as const

export const SchemaPayloads = map(twox64Concat(SchemaId), boundedBytes(), { doc: 'Each schema’s model, in JSON.' })

/** What every release declares first. */
export const common = {
  storage: {
    GovernanceSchemaModelMaxBytes: value(u32, { default: 0, doc: 'The most bytes in the model of a new schema.' }),
    CurrentSchemaIdentifierMaximum: value(SchemaId, { default: 0, doc: 'The next schema gets the id after this one.' }),
  },
  events: {
    SchemaCreated: event('There is a new schema.', { key: AccountId, schemaId: SchemaId }),
    SchemaMaxSizeChanged: event('New models have another size limit.', { maxSize: u32 }),
  },
}

/** `docs` has the errors that each release explains in its own way. */
export const commonErrors = (
  docs: Record<'InvalidSetting' | 'InvalidSchemaNameCharacters' | 'InvalidSchemaNameStructure', string>,
) => ({
  InvalidSchema: 'An Avro model must be a JSON object, and a Parquet model a JSON list of columns.',
  ExceedsMaxSchemaModelBytes: 'The model, or the new limit for models, is too large.',
  LessThanMinSchemaModelBytes: 'The model is too small.',
  SchemaCountOverflow: 'No schema id is left.',
  InvalidSetting: docs.InvalidSetting,
  InvalidSchemaNameEncoding: 'A name must be ASCII.',
  InvalidSchemaNameCharacters: docs.InvalidSchemaNameCharacters,
  InvalidSchemaNameStructure: docs.InvalidSchemaNameStructure,
  InvalidSchemaNameLength: 'The name is too long or too short.',
  InvalidSchemaNamespaceLength: 'A namespace must have from 3 to 30 characters.',
  InvalidSchemaDescriptorLength: 'A descriptor must have from 1 to 28 characters.',
})

export type CommonContext = Context<typeof common & { errors: ReturnType<typeof commonErrors> }>
