import { AccountId, bytes } from '../../../../core'
import { call, ensureOrigin, ensureSigned, type Weights } from '../../../../runtime'
import type { Registries } from '../registries'
import type { MsaConfig } from './config'
import type { WEIGHTS } from './weights'

export function providerCalls(
  { keys, providers }: Registries,
  weights: Weights<typeof WEIGHTS>,
  { governanceOrigin }: MsaConfig,
) {
  return {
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
        providers.propose(providerKey, 'createProviderViaGovernance', { providerName })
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
