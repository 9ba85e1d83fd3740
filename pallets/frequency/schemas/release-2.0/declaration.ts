import { AccountId, bytes, doubleMap, map, twox64Concat, value } from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { common, commonErrors, NAME_KEYS, SchemaPayloads } from '../declaration'
import { SchemaId } from '../types'
import { Entity, IntentGroup, IntentGroupId, IntentId, IntentInfo, SchemaInfo } from './types'

const UNUSED = 'No call fails with this any longer.'

export const declared = definePallet('Schemas', {
  doc: 'Intents, which say what data is for and where it is kept, and the schemas that give each intent its formats.',
  storageVersion: 5,
  storage: {
    ...common.storage,
    SchemaInfos: map(twox64Concat(SchemaId), SchemaInfo, { doc: 'Each schema, but for its model.' }),
    SchemaPayloads,
    NameToMappedEntityIds: doubleMap(...NAME_KEYS, Entity, {
      default: { type: 'Intent', value: 0 },
      doc: 'The intent or the group that has each namespace and descriptor.',
    }),
    CurrentIntentIdentifierMaximum: value(IntentId, { default: 0, doc: 'The next intent gets the id after this one.' }),
    IntentInfos: map(twox64Concat(IntentId), IntentInfo, { doc: 'Each intent’s payload location and settings.' }),
    CurrentIntentGroupIdentifierMaximum: value(IntentGroupId, {
      default: 0,
      doc: 'The next group gets the id after this one.',
    }),
    IntentGroups: map(twox64Concat(IntentGroupId), IntentGroup, { doc: 'The intents in each group.' }),
  },
  events: {
    ...common.events,
    SchemaNameCreated: event('No longer emitted.', { schemaId: SchemaId, name: bytes }),
    IntentCreated: event('There is a new intent.', { key: AccountId, intentId: IntentId, intentName: bytes }),
    IntentGroupCreated: event('There is a new group of intents.', {
      key: AccountId,
      intentGroupId: IntentGroupId,
      intentGroupName: bytes,
    }),
    IntentGroupUpdated: event('A group has other intents.', { key: AccountId, intentGroupId: IntentGroupId }),
  },
  errors: {
    ...commonErrors({
      InvalidSetting: 'AppendOnly needs an itemized intent, and SignatureRequired an itemized or paginated one.',
      InvalidSchemaNameCharacters: 'A name may hold only letters, digits, hyphens and a dot.',
      InvalidSchemaNameStructure: 'A name is two parts around a dot. Each starts with a letter and ends in no hyphen.',
    }),
    ExceedsMaxNumberOfVersions: UNUSED,
    SchemaIdAlreadyExists: UNUSED,
    SchemaIdDoesNotExist: UNUSED,
    SchemaIdAlreadyHasName: UNUSED,
    NameAlreadyExists: 'An intent or a group has this name already.',
    IntentCountOverflow: 'No intent id is left.',
    InvalidIntentId: 'No intent has this id.',
    InvalidIntentGroupId: 'No group has this id.',
    IntentGroupCountOverflow: 'No group id is left.',
    TooManyIntentsInGroup: 'No call fails with this: a list that is too long does not decode.',
  },
})

export type SchemasContext = ContextOf<typeof declared>
