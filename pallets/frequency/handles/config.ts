import type { ProofCheck } from '../../../core'
import type { Cost } from '../../../runtime'
import type { MsaKeys } from '../msa'

export type HandlesBenchmarks = {
  readonly claimHandle: (bytes: number) => Cost
  readonly changeHandle: (bytes: number) => Cost
  readonly retireHandle: () => Cost
}

export interface HandlesConfig {
  /** A new minimum starts every base's suffixes afresh, so a new range must not overlap an earlier one. */
  readonly suffixMin: number
  /** Inclusive. */
  readonly suffixMax: number
  /** A signed payload must expire in fewer blocks than this. */
  readonly mortalityWindowSize: number
  readonly keys: Pick<MsaKeys, 'msaOf'>
  /** Substrate's keys, in `<Bytes>` tags, unless given. */
  readonly checkProof?: ProofCheck
  readonly weights?: HandlesBenchmarks
}
