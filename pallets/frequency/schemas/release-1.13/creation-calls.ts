import { AccountId, boundedBytes, boundedVec, option } from '../../../../core'
import { call, type Weights } from '../../../../runtime'
import { MAX_NAME_BYTES, nameBytes } from '../name'
import { routes } from '../routes'
import { ModelType, PayloadLocation, SchemaSetting } from '../types'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import type { NewSchema, Registry } from './registry'
import type { WEIGHTS } from './weights'

type Request = NewSchema & { readonly schemaName?: Uint8Array | undefined }

const sizeOf = ({ model, settings }: NewSchema): number => model.length + settings.length

export function creationCalls(
  pallet: SchemasContext,
  registry: Registry,
  weights: Weights<typeof WEIGHTS>,
  config: SchemasConfig,
) {
  const plain = { model: boundedBytes(config.modelBytesBound), modelType: ModelType, payloadLocation: PayloadLocation }
  const withSettings = { ...plain, settings: boundedVec(SchemaSetting, config.maxSettingsPerSchema) }
  const withName = { ...withSettings, schemaName: option(boundedBytes(MAX_NAME_BYTES)) }

  function create(key: AccountId, { schemaName, ...schema }: Request): void {
    registry.ensureValid(schema)
    const name = schemaName && registry.names.parse(schemaName)
    const schemaId = registry.add(schema, name)
    pallet.emit('SchemaCreated', { key, schemaId })
    if (name) pallet.emit('SchemaNameCreated', { schemaId, name: nameBytes(name) })
  }

  const unnamed = routes(pallet, config, { call: 'createSchemaViaGovernance', keyField: 'creatorKey' }, create)
  const named = routes(pallet, config, { call: 'createSchemaViaGovernanceV2', keyField: 'creatorKey' }, create)

  return {
    createSchema: call(
      {
        index: 0,
        doc: 'Creates a schema with no settings and no name. Deprecated: use `create_schema_v3`.',
        args: plain,
        weight: ({ model }) => weights.createSchema(model.length),
      },
      (origin, schema) => unnamed.direct(origin, { ...schema, settings: [] }),
    ),
    proposeToCreateSchema: call(
      {
        index: 2,
        doc: 'Asks the council for a schema with no name. Deprecated: use `propose_to_create_schema_v2`.',
        args: withSettings,
        weight: ({ model }) => weights.proposeToCreateSchema(model.length),
      },
      unnamed.propose,
    ),
    createSchemaViaGovernance: call(
      {
        index: 3,
        doc: 'Creates a schema with no name for any account. Deprecated: use `create_schema_via_governance_v2`.',
        args: { creatorKey: AccountId, ...withSettings },
        weight: (schema) => weights.createSchemaViaGovernance(sizeOf(schema)),
      },
      unnamed.viaGovernance,
    ),
    createSchemaV2: call(
      {
        index: 4,
        doc: 'Creates a schema with no name. Deprecated: use `create_schema_v3`.',
        args: withSettings,
        weight: (schema) => weights.createSchemaV2(sizeOf(schema)),
      },
      unnamed.direct,
    ),
    proposeToCreateSchemaV2: call(
      {
        index: 5,
        doc: 'Asks the council for a schema. More than half of its members must agree.',
        args: withName,
        weight: ({ model, schemaName }) =>
          (schemaName ? weights.proposeToCreateSchemaV2 : weights.proposeToCreateSchema)(model.length),
      },
      named.propose,
    ),
    createSchemaViaGovernanceV2: call(
      {
        index: 6,
        doc: 'Creates a schema for any account. Governance only.',
        args: { creatorKey: AccountId, ...withName },
        weight: (request) =>
          (request.schemaName ? weights.createSchemaViaGovernanceV2 : weights.createSchemaViaGovernance)(
            sizeOf(request),
          ),
      },
      named.viaGovernance,
    ),
    createSchemaV3: call(
      {
        index: 7,
        doc: 'Creates a schema. With a name, it becomes that name’s latest version.',
        args: withName,
        weight: (request) => (request.schemaName ? weights.createSchemaV3 : weights.createSchemaV2)(sizeOf(request)),
      },
      named.direct,
    ),
  }
}
