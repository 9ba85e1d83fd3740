import { describe, u32, utf8, vec } from '../../../../core'
import { genesis, type Genesis } from '../../../../runtime'
import { addEntry, INITIAL_MODEL_BYTES, RESERVED_IDS } from '../genesis'
import { SchemaId } from '../types'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import type { Registry } from './registry'
import { GenesisIntent, GenesisIntentGroup, GenesisSchema, IntentGroupId, IntentId } from './types'

const fields = {
  initialSchemaIdentifierMax: SchemaId,
  initialIntentIdentifierMax: IntentId,
  initialIntentGroupIdentifierMax: IntentGroupId,
  initialMaxSchemaModelSize: u32,
  initialIntents: vec(GenesisIntent),
  initialSchemas: vec(GenesisSchema),
  initialIntentGroups: vec(GenesisIntentGroup),
}

const defaults = {
  initialSchemaIdentifierMax: RESERVED_IDS,
  initialIntentIdentifierMax: RESERVED_IDS,
  initialIntentGroupIdentifierMax: RESERVED_IDS,
  initialMaxSchemaModelSize: INITIAL_MODEL_BYTES,
  initialIntents: [],
  initialSchemas: [],
  initialIntentGroups: [],
}

/** Each entry brings its own id. One that repeats an id or a name takes it over, as on the real chain. */
export function schemasGenesis(
  { storage, ensure }: SchemasContext,
  registry: Registry,
  config: SchemasConfig,
): Genesis<typeof fields> {
  function addIntent(intent: GenesisIntent): void {
    addEntry(config, `intent ${intent.intentId} (${describe(intent.name)})`, intent, () =>
      registry.storeIntent(intent.intentId, registry.names.parse(utf8(intent.name)), intent),
    )
  }

  function addSchema(schema: GenesisSchema): void {
    addEntry(config, `schema ${schema.schemaId}`, schema, () =>
      registry.storeSchema(schema.schemaId, { ...schema, model: utf8(schema.model) }),
    )
  }

  function addGroup({ intentGroupId, name, intentIds }: GenesisIntentGroup): void {
    addEntry(config, `group ${intentGroupId} (${describe(name)})`, { name }, () => {
      ensure(intentIds.length <= config.maxIntentsPerGroup, 'TooManyIntentsInGroup')
      for (const intentId of intentIds) registry.ensureIntent(intentId)
      registry.storeGroup(intentGroupId, registry.names.parse(utf8(name)), intentIds)
    })
  }

  return genesis(fields, defaults, (initial) => {
    storage.GovernanceSchemaModelMaxBytes.set(initial.initialMaxSchemaModelSize)
    initial.initialIntents.forEach(addIntent)
    initial.initialSchemas.forEach(addSchema)
    initial.initialIntentGroups.forEach(addGroup)
    storage.CurrentIntentIdentifierMaximum.set(initial.initialIntentIdentifierMax)
    storage.CurrentSchemaIdentifierMaximum.set(initial.initialSchemaIdentifierMax)
    storage.CurrentIntentGroupIdentifierMaximum.set(initial.initialIntentGroupIdentifierMax)
  })
}
