import type { AccountId } from '../../../../core'
import { type Registries as CommonRegistries, createRegistries as createCommonRegistries } from '../registries'
import type { MsaId } from '../types'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import { nameOnly } from './profile'
import { Profiles } from './profiles'

const GRANT_ERRORS = {
  tooMany: 'ExceedsMaxGrantsPerDelegation',
  unknownId: 'InvalidIntentId',
  notGranted: 'PermissionNotGranted',
} as const

export interface Registries extends CommonRegistries {
  readonly profiles: Profiles
}

export function createRegistries(pallet: MsaContext, config: MsaConfig): Registries {
  const { storage, fail } = pallet
  const profiles = new Profiles(pallet)
  const common = createCommonRegistries(pallet, config, {
    providers: {
      has: (providerId) => storage.ProviderToRegistryEntryV2.has(providerId),
      setNamed: (providerId, name) => profiles.setProvider(providerId, nameOnly(name)),
    },
    grants: {
      storage: storage.DelegatorAndProviderToDelegation,
      fromStored: (delegation) => delegation,
      toStored: (delegation) => delegation,
      ids: config.intentIds,
      maxGrants: config.maxGrantsPerDelegation,
      fail: (problem) => fail(GRANT_ERRORS[problem]),
    },
    checkProof: config.checkProof,
  })
  return { ...common, profiles }
}

/** The provider that a key controls. */
export function ensureProviderOf({ keys, providers }: Registries, key: AccountId): MsaId {
  const providerId = keys.ensureMsaOf(key)
  providers.ensureRegistered(providerId)
  return providerId
}
