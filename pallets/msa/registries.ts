import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import { DelegationRegistry } from './delegations'
import { KeyIndex } from './key-index'
import { KeyRegistry } from './keys'
import { ProviderRegistry } from './providers'
import { SignatureRegistry } from './signatures'

/** The pallet's rules, which its calls, its extension and its endpoints share. */
export interface Registries {
  readonly keys: KeyRegistry
  readonly keyIndex: KeyIndex
  readonly providers: ProviderRegistry
  readonly delegations: DelegationRegistry
  readonly signatures: SignatureRegistry
}

export function createRegistries(pallet: MsaContext, config: MsaConfig): Registries {
  const keyIndex = new KeyIndex(pallet)
  return {
    keys: new KeyRegistry(pallet, keyIndex, config.maxPublicKeysPerMsa),
    keyIndex,
    providers: new ProviderRegistry(pallet, config.maxProviderNameSize),
    delegations: new DelegationRegistry(pallet, config),
    signatures: new SignatureRegistry(pallet, config),
  }
}
