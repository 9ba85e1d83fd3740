import { u32 } from '../../../../core'
import { constant } from '../../../../runtime'
import { schemaByIdRpc } from '../endpoints'
import { limitCalls, limitConstants } from '../limits'
import { PayloadLocation, SchemaResponse } from '../types'
import type { SchemasConfig } from './config'
import { declared } from './declaration'
import { schemaReader, schemasApis } from './endpoints'
import { schemasGenesis } from './genesis'
import { groupCalls } from './group-calls'
import { intentCalls } from './intent-calls'
import type { IntentIds, IntentLookup } from './interfaces'
import { Registry } from './registry'
import { schemaCalls } from './schema-calls'
import { WEIGHTS } from './weights'

export type * from './interfaces'
export type { GenesisIntent, GenesisSchema } from './types'
export type { SchemasConfig }

export const Schemas = declared.implement((pallet, config: SchemasConfig) => {
  const registry = new Registry(pallet)
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const { MaxSchemaSettingsPerSchema, ...modelSizes } = limitConstants(config)
  const services: { readonly intentIds: IntentIds; readonly lookup: IntentLookup } = {
    intentIds: registry,
    lookup: registry,
  }

  return {
    calls: {
      ...limitCalls(pallet, weights, config),
      ...intentCalls(pallet, registry, weights, config),
      ...groupCalls(pallet, registry, weights, config),
      ...schemaCalls(pallet, registry, weights, config),
    },
    constants: {
      ...modelSizes,
      MaxIntentsPerIntentGroup: constant(u32, config.maxIntentsPerGroup, 'The most intents in a group.'),
      MaxSchemaSettingsPerSchema,
    },
    genesis: schemasGenesis(pallet, registry, config),
    runtimeApis: schemasApis(pallet, registry),
    rpc: schemaByIdRpc(schemaReader(registry)),
    provides: { ...services, types: { PayloadLocation, SchemaResponse } },
  }
})
