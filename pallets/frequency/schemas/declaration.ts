import {
  AccountId,
  blake2_128Concat,
  boundedBytes,
  bytes,
  doubleMap,
  map,
  twox64Concat,
  u32,
  value,
} from '../../../core'
import { type Context, type ContextOf, definePallet, event } from '../../../runtime'
import { MAX_DESCRIPTOR, MAX_NAMESPACE } from './name'
import { SchemaId, SchemaInfo, SchemaVersionId } from './types'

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
    SchemaNameCreated: event('A schema became the latest version of a name.', { schemaId: SchemaId, name: bytes }),
  },
  errors: {
    InvalidSchema: 'An Avro model must be a JSON object, and a Parquet model a JSON list of columns.',
    ExceedsMaxSchemaModelBytes: 'The model, or the new limit for models, is too large.',
    LessThanMinSchemaModelBytes: 'The model is too small.',
    SchemaCountOverflow: 'No schema id is left.',
    InvalidSetting: 'AppendOnly needs an itemized schema, and SignatureRequired an itemized or paginated one.',
    InvalidSchemaNameEncoding: 'A name must be ASCII.',
    InvalidSchemaNameCharacters: 'A name may hold only letters, hyphens and a dot.',
    InvalidSchemaNameStructure: 'A name must be two parts around a dot, and neither may start or end with a hyphen.',
    InvalidSchemaNameLength: 'The name is too long or too short.',
    InvalidSchemaNamespaceLength: 'A namespace must have from 3 to 30 characters.',
    InvalidSchemaDescriptorLength: 'A descriptor must have from 1 to 28 characters.',
    ExceedsMaxNumberOfVersions: 'The name has 254 versions already.',
    SchemaIdAlreadyExists: 'The schema is a version of this name already.',
    SchemaIdDoesNotExist: 'No schema has this id.',
    SchemaIdAlreadyHasName: 'The schema was created with a name.',
  },
}

export type CommonContext = Context<typeof common>

export const declared = definePallet('Schemas', {
  doc: 'Schemas, which say what messages and stored pages hold and where they are kept.',
  storageVersion: 4,
  storage: {
    ...common.storage,
    SchemaInfos: map(twox64Concat(SchemaId), SchemaInfo, { doc: 'Each schema, but for its model.' }),
    SchemaPayloads,
    SchemaNameToIds: doubleMap(...NAME_KEYS, SchemaVersionId, {
      default: { ids: [] },
      doc: 'The schemas of each namespace and descriptor, from version 1 on.',
    }),
  },
  events: common.events,
  errors: common.errors,
})

export type SchemasContext = ContextOf<typeof declared>
