import { AccountId, boundedBytes, type FieldValues } from '../../../../core'
import { call, type Weights } from '../../../../runtime'
import { ensureValidModel } from '../limits'
import { routes } from '../routes'
import { ModelType } from '../types'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import type { Registry } from './registry'
import { IntentId } from './types'
import type { WEIGHTS } from './weights'

export function schemaCalls(
  pallet: SchemasContext,
  registry: Registry,
  weights: Weights<typeof WEIGHTS>,
  config: SchemasConfig,
) {
  const args = { intentId: IntentId, model: boundedBytes(config.modelBytesBound), modelType: ModelType }

  function create(key: AccountId, schema: FieldValues<typeof args>): void {
    ensureValidModel(pallet, config, schema, 'closed')
    registry.ensureIntent(schema.intentId)
    const schemaId = registry.takeId('schema')
    registry.storeSchema(schemaId, { ...schema, status: 'Active' })
    pallet.emit('SchemaCreated', { key, schemaId })
  }

  const creation = routes(pallet, config, { call: 'createSchemaViaGovernanceV3', keyField: 'creatorKey' }, create)

  return {
    proposeToCreateSchemaV3: call(
      {
        index: 19,
        doc: 'Asks the council for a schema. More than half of its members must agree.',
        args,
        weight: weights.proposeToCreateSchemaV3,
      },
      creation.propose,
    ),
    createSchemaViaGovernanceV3: call(
      {
        index: 20,
        doc: 'Creates a schema for any account. Governance only.',
        args: { creatorKey: AccountId, ...args },
        weight: ({ model }) => weights.createSchemaViaGovernanceV3(model.length),
      },
      creation.viaGovernance,
    ),
    createSchemaV4: call(
      {
        index: 21,
        doc: 'Creates a schema of an intent, whose location and settings it takes.',
        args,
        weight: ({ model }) => weights.createSchemaV4(model.length),
      },
      creation.direct,
    ),
  }
}
