import { constant, type Extension, option, ownCall, u32, u8 } from '../../runtime'
import type { MsaConfig } from './config'
import { declared } from './declaration'
import { delegationCalls } from './delegation-calls'
import { msaApis, msaRpc } from './endpoints'
import { checkFreeExtrinsicUse } from './free-use'
import type { Delegations, MsaKeys, Providers } from './interfaces'
import { keyCalls } from './key-calls'
import { providerCalls } from './provider-calls'
import { createRegistries } from './registries'
import { WEIGHTS } from './weights'

export type * from './interfaces'
export { AddKeyData, AddProvider } from './types'
export type { MsaConfig }

export interface MsaServices {
  readonly keys: MsaKeys
  readonly providers: Providers
  readonly delegations: Delegations
  readonly checkFreeExtrinsicUse: Extension
}

export const Msa = declared.implement((pallet, config: MsaConfig) => {
  const registries = createRegistries(pallet, config)
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const checkedCalls = { ...keyCalls(pallet, registries, weights), ...delegationCalls(pallet, registries, weights) }
  const provides: MsaServices = {
    keys: registries.keys,
    providers: registries.providers,
    delegations: registries.delegations,
    checkFreeExtrinsicUse: checkFreeExtrinsicUse(registries, config, (call) => ownCall(pallet, checkedCalls, call)),
  }

  return {
    calls: { ...checkedCalls, ...providerCalls(pallet, registries, weights, config) },
    hooks: {
      onInitialize() {
        pallet.storage.OffchainIndexEventCount.set(0)
        return pallet.price({ reads: 1, writes: 1 })
      },
    },
    constants: {
      MaxPublicKeysPerMsa: constant(u8, config.maxPublicKeysPerMsa, 'The most keys that an MSA can have.'),
      MaxSchemaGrantsPerDelegation: constant(
        u32,
        config.maxSchemaGrantsPerDelegation,
        'The most schemas in a delegation, counting revoked ones.',
      ),
      MaxProviderNameSize: constant(u32, config.maxProviderNameSize, 'The most bytes in a provider’s name.'),
      MortalityWindowSize: constant(
        u32,
        config.mortalityWindowSize,
        'A signed payload must expire in fewer blocks than this.',
      ),
      MaxSignaturesStored: constant(option(u32), config.maxSignaturesStored, 'How many used signatures are kept.'),
    },
    runtimeApis: msaApis(registries),
    rpc: msaRpc(registries),
    provides,
  }
})
