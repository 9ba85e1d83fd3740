import { bool, bytes, describe, Hash, option, RpcError, text, u16, u32, utf8, vec } from '../../../../core'
import { constant, genesis, type Genesis, type Parts, rpcMethod } from '../../../../runtime'
import type { CommonConfig } from '../config'
import { commonApis, schemaByIdRpc, Versions } from '../endpoints'
import { addEntry, INITIAL_MODEL_BYTES, RESERVED_IDS } from '../genesis'
import { limitCalls, limitConstants } from '../limits'
import { PayloadLocation, SchemaId, SchemaResponse } from '../types'
import { isAvroSchema } from './avro'
import type { SchemasConfig } from './config'
import { creationCalls } from './creation-calls'
import { declared, type SchemasContext } from './declaration'
import { namingCalls } from './naming-calls'
import { createRegistry, type Registry } from './registry'
import { GenesisSchema } from './types'
import { WEIGHTS } from './weights'

const fields = { initialSchemaIdentifierMax: u16, initialMaxSchemaModelSize: u32, initialSchemas: vec(GenesisSchema) }

function schemasGenesis({ storage }: SchemasContext, registry: Registry, config: CommonConfig): Genesis<typeof fields> {
  function add(schema: GenesisSchema, index: number): void {
    const { model, name } = schema
    addEntry(config, `schema ${index + 1} (${describe(name)})`, schema, () =>
      registry.add({ ...schema, model: utf8(model) }, name ? registry.names.parse(utf8(name)) : undefined),
    )
  }

  return genesis(
    fields,
    { initialSchemaIdentifierMax: RESERVED_IDS, initialMaxSchemaModelSize: INITIAL_MODEL_BYTES, initialSchemas: [] },
    (initial) => {
      storage.GovernanceSchemaModelMaxBytes.set(initial.initialMaxSchemaModelSize)
      initial.initialSchemas.forEach(add)
      storage.CurrentSchemaIdentifierMaximum.set(initial.initialSchemaIdentifierMax)
    },
  )
}

const VALIDATION_ERROR = 3

function schemasRpc(registry: Registry): Parts['rpc'] {
  return {
    ...schemaByIdRpc(registry),
    // The block is never looked up, so it need not exist.
    schemas_checkSchemaValidity: rpcMethod(
      { params: { model: bytes, at: option(Hash) }, returns: bool },
      ({ model }) => {
        if (isAvroSchema(model)) return true
        throw new RpcError(VALIDATION_ERROR, 'Unable to validate schema', 'InvalidSchema("Invalid schema")')
      },
    ),
    schemas_getVersions: rpcMethod({ params: { schemaName: text }, returns: Versions }, ({ schemaName }) =>
      registry.names.versionsOf(utf8(schemaName)),
    ),
  }
}

export const Schemas = declared.implement((pallet, config: SchemasConfig) => {
  const registry = createRegistry(pallet, config)
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const { MaxSchemaSettingsPerSchema, ...modelSizes } = limitConstants(config)

  return {
    calls: {
      ...creationCalls(pallet, registry, weights, config),
      ...limitCalls(pallet, weights, config),
      ...namingCalls(pallet, registry.names, weights, config),
    },
    constants: {
      ...modelSizes,
      MaxSchemaRegistrations: constant(
        SchemaId,
        config.maxRegistrations,
        'How many schemas the chain is meant to hold. No call checks it.',
      ),
      MaxSchemaSettingsPerSchema,
    },
    genesis: schemasGenesis(pallet, registry, config),
    runtimeApis: {
      SchemasRuntimeApi: { version: 2, doc: 'Schemas by id and by name.', methods: commonApis(registry) },
    },
    rpc: schemasRpc(registry),
    provides: { ids: registry.ids, lookup: registry.lookup, types: { PayloadLocation, SchemaResponse } },
  }
})
