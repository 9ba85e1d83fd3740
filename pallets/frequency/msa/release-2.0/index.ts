import { type AccountId, ethereumAddress, u32 } from '../../../../core'
import { constant, ownCall } from '../../../../runtime'
import { commonConstants } from '../config'
import { grantCalls, revocationCalls } from '../delegation-calls'
import type { MsaServices as CommonServices } from '../interfaces'
import { keyCalls } from '../key-calls'
import { selfRegistrationCalls } from '../provider-calls'
import type { MsaId } from '../types'
import { applicationCalls } from './application-calls'
import type { MsaConfig } from './config'
import { declared } from './declaration'
import { msaApis, msaRpc } from './endpoints'
import { checkFreeExtrinsicUse } from './free-use'
import { keyIndexCalls } from './key-index'
import { AddProvider, INTENT_GRANT } from './payloads'
import { providerCalls } from './provider-calls'
import { recoveryCalls } from './recovery-calls'
import { createRegistries } from './registries'
import { tokenCalls } from './tokens'
import { WEIGHTS } from './weights'

export { KEY_ADDITION } from '../types'
export { COMMITMENT, INTENT_GRANT, WITHDRAWAL } from './payloads'
export type { Profile } from './profile'
export { msaAccount } from './tokens'
export type { MsaConfig }

/** Rust's `MsaKeyProvider`. */
export interface KeySubsidy {
  /** Whether the new key is an Ethereum key, and the owner's key is the only one of this MSA. */
  covers(ownerKey: AccountId, newKey: AccountId, msaId: MsaId): boolean
}

export interface MsaServices extends CommonServices {
  readonly keySubsidy: KeySubsidy
}

export const Msa = declared.implement((pallet, config: MsaConfig) => {
  const registries = createRegistries(pallet, config)
  const { keys, providers, delegations } = registries
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const checkedCalls = {
    ...keyCalls(pallet, registries, weights),
    ...revocationCalls(registries, weights),
    ...tokenCalls(pallet, registries, weights, config),
  }
  const { MaxPublicKeysPerMsa, ...otherConstants } = commonConstants(config)
  const provides: MsaServices = {
    keys,
    providers,
    delegations,
    keySubsidy: {
      covers: (ownerKey, newKey, msaId) =>
        ethereumAddress(newKey) !== undefined && keys.msaOf(ownerKey) === msaId && keys.count(msaId) === 1,
    },
    checkFreeExtrinsicUse: checkFreeExtrinsicUse(registries, weights, config, (call) =>
      ownCall(pallet, checkedCalls, call),
    ),
  }

  return {
    calls: {
      ...checkedCalls,
      ...grantCalls(pallet, registries, weights, {
        granted: 'intents',
        type: AddProvider,
        idsIn: ({ intentIds }) => intentIds,
        isSigned: (proof, signer, payload) => config.checkProof(proof, signer, INTENT_GRANT, payload),
      }),
      ...keyIndexCalls(registries, weights),
      ...recoveryCalls(pallet, registries, weights, config),
      ...selfRegistrationCalls(registries, weights),
      ...providerCalls(pallet, registries, weights, config),
      ...applicationCalls(pallet, registries, weights, config),
    },
    hooks: {
      onInitialize() {
        pallet.storage.OffchainIndexEventCount.set(0)
        // The real chain's second read is to see that its migration of providers is over.
        return pallet.price({ reads: 2, writes: 1 })
      },
    },
    constants: {
      MaxPublicKeysPerMsa,
      MaxGrantsPerDelegation: constant(
        u32,
        config.maxGrantsPerDelegation,
        'The most intents in a delegation, counting revoked ones.',
      ),
      ...otherConstants,
      MaxLanguageCodeSize: constant(u32, config.maxLanguageCodeSize, 'The most bytes in a language code.'),
      MaxLogoSize: constant(u32, config.maxLogoSize, 'The most bytes in a logo’s image.'),
      MaxLogoCidSize: constant(u32, config.maxLogoCidSize, 'The most bytes in the text of a logo’s CID.'),
      MaxLocaleCount: constant(u32, config.maxLocaleCount, 'The most localized names, and the most localized logos.'),
    },
    runtimeApis: msaApis(registries),
    rpc: msaRpc(registries, config),
    provides,
  }
})
