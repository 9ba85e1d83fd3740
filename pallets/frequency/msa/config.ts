import { type AccountId, type Call, option, u32, u8, type Weight } from '../../../core'
import { constant, type OriginCheck } from '../../../runtime'
import type { MsaId } from './types'

export interface KnownIds {
  areAllValid(ids: readonly number[]): boolean
}

/** What every release is configured with. */
export interface CommonConfig {
  /** At most 255. */
  readonly maxPublicKeysPerMsa: number
  /** In bytes. */
  readonly maxProviderNameSize: number
  /** A signed payload must expire in fewer blocks than this. */
  readonly mortalityWindowSize: number
  readonly maxSignaturesStored: number
  /** Where providers' requests go, as motions that need `threshold` votes. */
  readonly proposals: { propose(who: AccountId, threshold: number, call: Call): void }
  /** Who may make any MSA a provider. */
  readonly governanceOrigin: OriginCheck
  /** An MSA with a handle cannot retire. None has one unless given. */
  readonly hasHandle?: (msaId: MsaId) => boolean
}

/** The weights of the calls that every release has. */
export interface CommonWeights {
  create(): Weight
  createSponsoredAccountWithDelegation(grants: number): Weight
  createProvider(): Weight
  grantDelegation(grants: number): Weight
  revokeDelegationByDelegator(): Weight
  revokeDelegationByProvider(): Weight
  addPublicKeyToMsa(): Weight
  deleteMsaPublicKey(): Weight
  retireMsa(): Weight
}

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
