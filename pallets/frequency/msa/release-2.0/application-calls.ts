import { AccountId } from '../../../../core'
import { call, ensureOrigin, ensureSigned } from '../../../../runtime'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import { type Profile, profileType } from './profile'
import { byProfile, refundLogos } from './profile-weights'
import { ensureProviderOf, type Registries } from './registries'
import { ApplicationIndex } from './types'
import type { MsaWeights } from './weights'

export function applicationCalls(pallet: MsaContext, registries: Registries, weights: MsaWeights, config: MsaConfig) {
  const { providers, profiles } = registries
  const profile = { payload: profileType(config) }
  const update = { applicationIndex: ApplicationIndex, ...profile }
  const weighCreation = byProfile(weights.createApplicationViaGovernance)
  const weighUpdate = byProfile(weights.updateApplicationViaGovernance)

  function create(providerKey: AccountId, payload: Profile): void {
    const providerId = ensureProviderOf(registries, providerKey)
    profiles.ensureWellFormed(payload)
    pallet.emit('ApplicationCreated', { providerId, applicationId: profiles.addApplication(providerId, payload) })
  }

  return {
    proposeToAddApplication: call(
      {
        index: 21,
        doc: 'Asks the council for an application of the caller, a provider. One vote is enough.',
        args: profile,
        weight: byProfile(weights.proposeToAddApplication),
      },
      (origin, request) => {
        const providerKey = ensureSigned(origin)
        ensureProviderOf(registries, providerKey)
        providers.propose(providerKey, 'createApplicationViaGovernance', request)
      },
    ),
    createApplicationViaGovernance: call(
      {
        index: 22,
        doc: 'Gives any provider an application, and approves its logos. Governance only.',
        args: { providerKey: AccountId, ...profile },
        weight: weighCreation,
      },
      (origin, { providerKey, payload }) => {
        ensureOrigin(origin, config.governanceOrigin)
        create(providerKey, payload)
      },
    ),
    updateApplicationViaGovernance: call(
      {
        index: 26,
        doc: 'Replaces an application’s names and logos. Governance only.',
        args: { providerKey: AccountId, ...update },
        weight: weighUpdate,
      },
      (origin, { providerKey, applicationIndex, payload }) => {
        ensureOrigin(origin, config.governanceOrigin)
        const providerId = ensureProviderOf(registries, providerKey)
        profiles.ensureWellFormed(payload)
        const dropped = profiles.updateApplication(providerId, applicationIndex, payload)
        pallet.emit('ApplicationContextUpdated', { providerId, applicationId: applicationIndex })
        return refundLogos(pallet, config, weighUpdate({ payload }), dropped)
      },
    ),
    proposeToUpdateApplication: call(
      {
        index: 27,
        doc: 'Asks the council to replace the names and logos of one of the caller’s applications. One vote is enough.',
        args: update,
        weight: byProfile(weights.proposeToUpdateApplication),
      },
      (origin, request) => {
        const providerKey = ensureSigned(origin)
        profiles.ensureApplication(ensureProviderOf(registries, providerKey), request.applicationIndex)
        profiles.ensureWellFormed(request.payload)
        providers.propose(providerKey, 'updateApplicationViaGovernance', request)
      },
    ),
    createApplication: call(
      {
        index: 28,
        doc: 'Gives the caller, a provider, an application, and approves its logos.',
        args: profile,
        weight: weighCreation,
      },
      (origin, { payload }) => create(ensureSigned(origin), payload),
    ),
  }
}
