import { AccountId, bytes, call, ensureOrigin, ensureSigned, type Weights } from '../../runtime'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import type { Registries } from './registries'
import type { WEIGHTS } from './weights'

const VOTES_FOR_A_PROVIDER = 1

export function providerCalls(
  pallet: MsaContext,
  { keys, providers }: Registries,
  weights: Weights<typeof WEIGHTS>,
  { proposals, governanceOrigin }: MsaConfig,
) {
  return {
    createProvider: call(
      {
        index: 2,
        doc: 'Makes the caller’s MSA a provider.',
        args: { providerName: bytes },
        weight: weights.createProvider,
      },
      (origin, { providerName }) => providers.register(keys.ensureMsaOf(ensureSigned(origin)), providerName),
    ),
    proposeToBeProvider: call(
      {
        index: 11,
        doc: 'Asks the council to make the caller’s MSA a provider. One vote is enough.',
        args: { providerName: bytes },
        weight: weights.proposeToBeProvider,
      },
      (origin, { providerName }) => {
        providers.ensureNameFits(providerName)
        const providerKey = ensureSigned(origin)
        keys.ensureMsaOf(providerKey)
        proposals.propose(providerKey, VOTES_FOR_A_PROVIDER, {
          pallet: pallet.name,
          name: 'createProviderViaGovernance',
          args: { providerKey, providerName },
        })
      },
    ),
    createProviderViaGovernance: call(
      {
        index: 12,
        doc: 'Makes any key’s MSA a provider. Governance only.',
        args: { providerKey: AccountId, providerName: bytes },
        weight: weights.createProviderViaGovernance,
      },
      (origin, { providerKey, providerName }) => {
        ensureOrigin(origin, governanceOrigin)
        providers.register(keys.ensureMsaOf(providerKey), providerName)
      },
    ),
  }
}
