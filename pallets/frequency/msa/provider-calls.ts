import { bytes } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import type { CommonWeights } from './config'
import type { Registries } from './registries'

export function selfRegistrationCalls({ keys, providers }: Registries, weights: CommonWeights) {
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
  }
}
