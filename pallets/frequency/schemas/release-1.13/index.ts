import { constant } from '../../../../runtime'
import { commonApis } from '../endpoints'
import { limitCalls, limitConstants } from '../limits'
import { PayloadLocation, SchemaId, SchemaResponse } from '../types'
import type { SchemasConfig } from './config'
import { creationCalls } from './creation-calls'
import { declared } from './declaration'
import { schemasRpc } from './endpoints'
import { schemasGenesis } from './genesis'
import { namingCalls } from './naming-calls'
import { createRegistry } from './registry'
import { WEIGHTS } from './weights'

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
