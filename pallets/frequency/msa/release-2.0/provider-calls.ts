import { AccountId, boundedBytes, bytes, type Origin } from '../../../../core'
import { call, ensureOrigin, ensureSigned } from '../../../../runtime'
import type { MsaId } from '../types'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import { nameOnly, type Profile, profileType } from './profile'
import { byProfile, refundLogos } from './profile-weights'
import { ensureProviderOf, type Registries } from './registries'
import type { MsaWeights } from './weights'

export function providerCalls(pallet: MsaContext, registries: Registries, weights: MsaWeights, config: MsaConfig) {
  const { keys, providers, profiles } = registries
  const profile = { payload: profileType(config) }
  const weighUpdate = byProfile(weights.updateProviderViaGovernance)

  function named(name: Uint8Array): Profile {
    providers.ensureNameFits(name)
    return nameOnly(name)
  }

  /** The profile is not checked until the motion passes. */
  function propose(origin: Origin, payload: Profile): void {
    const providerKey = ensureSigned(origin)
    keys.ensureMsaOf(providerKey)
    providers.propose(providerKey, 'createProviderViaGovernanceV2', { payload })
  }

  function admit(origin: Origin, providerKey: AccountId, payload: Profile): MsaId {
    ensureOrigin(origin, config.governanceOrigin)
    const providerId = keys.ensureMsaOf(providerKey)
    profiles.ensureWellFormed(payload)
    return providerId
  }

  function create(origin: Origin, providerKey: AccountId, payload: Profile): void {
    const providerId = admit(origin, providerKey, payload)
    providers.register(providerId, payload.defaultName)
    profiles.setProvider(providerId, payload)
  }

  return {
    proposeToBeProvider: call(
      {
        index: 11,
        doc: 'Asks to be a provider that has only a name. Deprecated: use `propose_to_be_provider_v2`.',
        args: { providerName: bytes },
        weight: weights.proposeToBeProviderV2,
      },
      (origin, { providerName }) => propose(origin, named(providerName)),
    ),
    createProviderViaGovernance: call(
      {
        index: 12,
        doc: 'Makes a provider that has only a name. Deprecated: use `create_provider_via_governance_v2`.',
        args: { providerKey: AccountId, providerName: bytes },
        weight: () => weights.createProviderViaGovernanceV2(0, 0),
      },
      (origin, { providerKey, providerName }) => create(origin, providerKey, named(providerName)),
    ),
    proposeToBeProviderV2: call(
      {
        index: 19,
        doc: 'Asks the council to make the caller’s MSA a provider. One vote is enough.',
        args: profile,
        weight: weights.proposeToBeProviderV2,
      },
      (origin, { payload }) => propose(origin, payload),
    ),
    createProviderViaGovernanceV2: call(
      {
        index: 20,
        doc: 'Makes any key’s MSA a provider, and approves its logos. Governance only.',
        args: { providerKey: AccountId, ...profile },
        weight: byProfile(weights.createProviderViaGovernanceV2),
      },
      (origin, { providerKey, payload }) => create(origin, providerKey, payload),
    ),
    uploadLogo: call(
      {
        index: 23,
        doc: 'Stores the image of an approved logo. Any provider may, whoever’s logo it is.',
        args: { logoCid: boundedBytes(config.maxLogoCidSize), logoBytes: boundedBytes(config.maxLogoSize) },
        weight: weights.uploadLogo,
      },
      (origin, { logoCid, logoBytes }) => {
        const providerId = ensureProviderOf(registries, ensureSigned(origin))
        profiles.uploadLogo(logoCid, logoBytes)
        pallet.emit('ApplicationContextUpdated', { providerId, applicationId: undefined })
      },
    ),
    updateProviderViaGovernance: call(
      {
        index: 24,
        doc: 'Replaces a provider’s names and logos. An MSA that is no provider becomes one. Governance only.',
        args: { providerKey: AccountId, ...profile },
        weight: weighUpdate,
      },
      (origin, { providerKey, payload }) => {
        const providerId = admit(origin, providerKey, payload)
        const dropped = profiles.setProvider(providerId, payload)
        pallet.emit('ProviderUpdated', { providerId })
        return refundLogos(pallet, config, weighUpdate({ payload }), dropped)
      },
    ),
    proposeToUpdateProvider: call(
      {
        index: 25,
        doc: 'Asks the council to replace the caller’s names and logos. One vote is enough.',
        args: profile,
        weight: byProfile(weights.proposeToUpdateProvider),
      },
      (origin, request) => {
        const providerKey = ensureSigned(origin)
        ensureProviderOf(registries, providerKey)
        providers.propose(providerKey, 'updateProviderViaGovernance', request)
      },
    ),
  }
}
