import { bool, bytes, option, vec } from '../../../../core'
import { apiMethod } from '../../../../runtime'
import { type SchemaReader, commonApis } from '../endpoints'
import { asVersions, nameBytes } from '../name'
import { SchemaId } from '../types'
import type { SchemasContext } from './declaration'
import type { Registry } from './registry'
import {
  IntentGroupId,
  IntentGroupResponse,
  IntentId,
  IntentResponse,
  NameLookupResponse,
  SchemaResponseV2,
} from './types'

/** For the methods from before intents. A name's versions are its intent's schemas, in the order of their keys. */
export function schemaReader(registry: Registry): SchemaReader {
  const idsOf = (intentId: IntentId): SchemaId[] => registry.schemasOf(intentId).map(({ id }) => id)
  return {
    lookup: registry,
    names: {
      versionsOf: (query) =>
        registry.names
          .find(query)
          ?.flatMap(({ name, entity }) => (entity.type === 'Intent' ? asVersions(name, idsOf(entity.value)) : [])),
    },
  }
}

export function schemasApis({ storage }: SchemasContext, registry: Registry) {
  const { getBySchemaId, getSchemaVersionsByName } = commonApis(schemaReader(registry))

  const supportedSchemas = (intentId: IntentId): SchemaId[] =>
    registry
      .schemasOf(intentId)
      .filter(({ status }) => status !== 'Unsupported')
      .map(({ id }) => id)
      .sort((left, right) => left - right)

  const methods = {
    getBySchemaId,
    getSchemaById: apiMethod(
      {
        doc: 'A schema with its model, intent and status.',
        args: { schemaId: SchemaId },
        returns: option(SchemaResponseV2),
      },
      ({ schemaId }) => registry.schema(schemaId),
    ),
    getSchemaVersionsByName,
    getRegisteredEntitiesByName: apiMethod(
      {
        doc: 'The intent or group of a name, or all those in a namespace. Nothing if there is none.',
        args: { name: bytes },
        returns: option(vec(NameLookupResponse)),
      },
      (query) =>
        registry.names.find(query.name)?.map(({ name, entity }) => ({ name: nameBytes(name), entityId: entity })),
    ),
    getIntentById: apiMethod(
      {
        doc: 'An intent and, if asked for, the ids of its schemas but for the unsupported ones.',
        args: { intentId: IntentId, includeSchemas: bool },
        returns: option(IntentResponse),
      },
      ({ intentId, includeSchemas }) => {
        const intent = registry.intent(intentId)
        return intent && includeSchemas ? { ...intent, schemaIds: supportedSchemas(intentId) } : intent
      },
    ),
    getIntentGroupById: apiMethod(
      { doc: 'A group’s intents.', args: { intentGroupId: IntentGroupId }, returns: option(IntentGroupResponse) },
      ({ intentGroupId }) => {
        const group = storage.IntentGroups.get(intentGroupId)
        return group && { intentGroupId, ...group }
      },
    ),
  }
  return { SchemasRuntimeApi: { version: 3, doc: 'Intents, groups and schemas, by id and by name.', methods } }
}
