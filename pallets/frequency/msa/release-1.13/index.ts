import { u32, wrappedProofs } from '../../../../core'
import { constant, ownCall } from '../../../../runtime'
import { commonConstants } from '../config'
import { grantCalls, revocationCalls } from '../delegation-calls'
import { checkFreeExtrinsicUse } from '../free-use'
import type { MsaServices } from '../interfaces'
import { keyCalls } from '../key-calls'
import { selfRegistrationCalls } from '../provider-calls'
import { createRegistries } from '../registries'
import type { MsaConfig } from './config'
import { declared } from './declaration'
import { msaApis, msaRpc } from './endpoints'
import { providerCalls } from './provider-calls'
import { SCHEMA_GRANT, schemaGrantCalls, schemaGrants } from './schema-grants'
import { WEIGHTS } from './weights'

export type { MsaConfig }

export const Msa = declared.implement((pallet, config: MsaConfig) => {
  const { ProviderToRegistryEntry, OffchainIndexEventCount } = pallet.storage
  const registries = createRegistries(pallet, config, {
    providers: {
      has: (providerId) => ProviderToRegistryEntry.has(providerId),
      setNamed: (providerId, providerName) => ProviderToRegistryEntry.set(providerId, { providerName }),
    },
    grants: schemaGrants(pallet, config),
    checkProof: wrappedProofs,
  })
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const checkedCalls = { ...keyCalls(pallet, registries, weights), ...revocationCalls(registries, weights) }
  const { MaxPublicKeysPerMsa, ...otherConstants } = commonConstants(config)
  const provides: MsaServices = {
    keys: registries.keys,
    providers: registries.providers,
    delegations: registries.delegations,
    checkFreeExtrinsicUse: checkFreeExtrinsicUse(registries, config, (call) => ownCall(pallet, checkedCalls, call)),
  }

  return {
    calls: {
      ...checkedCalls,
      ...grantCalls(pallet, registries, weights, SCHEMA_GRANT),
      ...schemaGrantCalls(pallet, registries, weights),
      ...selfRegistrationCalls(registries, weights),
      ...providerCalls(registries, weights, config),
    },
    hooks: {
      onInitialize() {
        OffchainIndexEventCount.set(0)
        return pallet.price({ reads: 1, writes: 1 })
      },
    },
    constants: {
      MaxPublicKeysPerMsa,
      MaxSchemaGrantsPerDelegation: constant(
        u32,
        config.maxSchemaGrantsPerDelegation,
        'The most schemas in a delegation, counting revoked ones.',
      ),
      ...otherConstants,
    },
    runtimeApis: msaApis(registries),
    rpc: msaRpc(registries),
    provides,
  }
})
