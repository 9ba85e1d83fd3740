import { encode, sumWeights, type Type, vec, type Weight, weight } from '../../../core'
import type { Benchmarks, Weights } from '../../../runtime'
import { BackedCandidate, type RelayInherentData, SignedBitfield } from '../../../runtime/parachains'

/** As measured for Polkadot 1.2.5. */
export const WEIGHTS = {
  bitfield: () => ({ time: 480_123_000, reads: 28, writes: 17 }),
  candidate: (votes: number) => ({ time: 1_213_457_682 + 47_432_915 * votes, reads: 31, writes: 16 }),
  candidateWithCode: () => ({ time: 38_857_285_000, reads: 33, writes: 16 }),
} satisfies Benchmarks

type Priced = Weights<typeof WEIGHTS>

const Bitfields = vec(SignedBitfield)

/** A relay block has no proof, so that half of a weight counts the data's bytes. */
const sized = <T>({ refTime }: Weight, type: Type<T>, data: T): Weight => weight(refTime, encode(type, data).length)

export function candidateWeight(weights: Priced, backed: BackedCandidate): Weight {
  const hasCode = backed.candidate.commitments.newValidationCode !== undefined
  return sized(
    hasCode ? weights.candidateWithCode() : weights.candidate(backed.validityVotes.length),
    BackedCandidate,
    backed,
  )
}

export function inherentWeight(weights: Priced, { bitfields, backedCandidates }: RelayInherentData): Weight {
  return sumWeights([
    sized(sumWeights(bitfields.map(weights.bitfield)), Bitfields, bitfields),
    ...backedCandidates.map((backed) => candidateWeight(weights, backed)),
  ])
}
