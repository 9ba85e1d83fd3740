import { bytes, doubleMap, map, twox64Concat } from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { common, commonErrors, NAME_KEYS, SchemaPayloads } from '../declaration'
import { SchemaId } from '../types'
import { SchemaInfo, SchemaVersionId } from './types'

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
  events: {
    ...common.events,
    SchemaNameCreated: event('A schema became the latest version of a name.', { schemaId: SchemaId, name: bytes }),
  },
  errors: {
    ...commonErrors({
      InvalidSetting: 'AppendOnly needs an itemized schema, and SignatureRequired an itemized or paginated one.',
      InvalidSchemaNameCharacters: 'A name may hold only letters, hyphens and a dot.',
      InvalidSchemaNameStructure: 'A name must be two parts around a dot, and neither may start or end with a hyphen.',
    }),
    ExceedsMaxNumberOfVersions: 'The name has 254 versions already.',
    SchemaIdAlreadyExists: 'The schema is a version of this name already.',
    SchemaIdDoesNotExist: 'No schema has this id.',
    SchemaIdAlreadyHasName: 'The schema was created with a name.',
  },
})

export type SchemasContext = ContextOf<typeof declared>
