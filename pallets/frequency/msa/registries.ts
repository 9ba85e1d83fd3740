import type { ProofCheck } from '../../../core'
import type { CommonConfig } from './config'
import type { CommonContext } from './declaration'
import { DelegationRegistry, type GrantRules } from './delegations'
import { KeyIndex } from './key-index'
import { KeyRegistry } from './keys'
import { type ProviderEntries, ProviderRegistry } from './providers'
import { SignatureRegistry } from './signatures'

/** The pallet's rules, which its calls, its extension and its endpoints share. */
export interface Registries {
  readonly keys: KeyRegistry
  readonly keyIndex: KeyIndex
  readonly providers: ProviderRegistry
  readonly delegations: DelegationRegistry
  readonly signatures: SignatureRegistry
  readonly checkProof: ProofCheck
}

/** What differs between releases. */
export interface Release<StoredDelegation> {
  readonly providers: ProviderEntries
  readonly grants: GrantRules<StoredDelegation>
  readonly checkProof: ProofCheck
}

export function createRegistries<Stored>(
  pallet: CommonContext,
  config: CommonConfig,
  release: Release<Stored>,
): Registries {
  const keyIndex = new KeyIndex(pallet)
  return {
    keys: new KeyRegistry(pallet, keyIndex, config.maxPublicKeysPerMsa),
    keyIndex,
    providers: new ProviderRegistry(pallet, config, release.providers),
    delegations: new DelegationRegistry(pallet, release.grants),
    signatures: new SignatureRegistry(pallet, config),
    checkProof: release.checkProof,
  }
}
