import type { Hex, ProofCheck } from '../../../../core'
import type { BenchmarksLike, OriginCheck } from '../../../../runtime'
import type { Fungible } from '../../../frame/balances'
import type { CommonConfig, KnownIds } from '../config'
import type { ProfileLimits } from './profile'
import type { WEIGHTS } from './weights'

export interface MsaConfig extends CommonConfig, ProfileLimits {
  readonly maxGrantsPerDelegation: number
  /** In bytes. */
  readonly maxLogoSize: number
  readonly intentIds: KnownIds
  readonly checkProof: ProofCheck
  readonly currency: Fungible
  /** Who may approve and remove recovery providers. */
  readonly recoveryApprovalOrigin: OriginCheck
  /** The sr25519 key whose signature `msa_setKeysByMsaId` asks for. */
  readonly keyIndexAuthority: Hex
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
