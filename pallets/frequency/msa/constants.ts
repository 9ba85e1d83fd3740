import { option, u32, u8 } from '../../../core'
import { constant } from '../../../runtime'
import type { CommonConfig } from './config'

export const commonConstants = (config: CommonConfig) => ({
  MaxPublicKeysPerMsa: constant(u8, config.maxPublicKeysPerMsa, 'The most keys that an MSA can have.'),
  MaxProviderNameSize: constant(u32, config.maxProviderNameSize, 'The most bytes in a provider’s name.'),
  MortalityWindowSize: constant(
    u32,
    config.mortalityWindowSize,
    'A signed payload must expire in fewer blocks than this.',
  ),
  MaxSignaturesStored: constant(option(u32), config.maxSignaturesStored, 'How many used signatures are kept.'),
})
