import { constant } from '../../../runtime'
import type { SchemasConfig } from './config'
import { creationCalls } from './creation-calls'
import { declared } from './declaration'
import { schemasApis, schemasRpc } from './endpoints'
import { schemasGenesis } from './genesis'
import { limitCalls, limitConstants } from './limits'
import { namingCalls } from './naming-calls'
import { createRegistry } from './registry'
import { PayloadLocation, SchemaId, SchemaResponse } from './types'
import { WEIGHTS } from './weights'

export type * from './interfaces'
export type { GenesisSchema } from './types'
export type { SchemasConfig }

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
    runtimeApis: schemasApis(registry),
    rpc: schemasRpc(registry),
    provides: { ids: registry.ids, lookup: registry.lookup, types: { PayloadLocation, SchemaResponse } },
  }
})
