import type { DispatchError } from '../../../core'
import type {
  BackedCandidate,
  CandidateCommitments,
  CandidateEvent,
  CandidateVotes,
  ParaId,
  SignedBitfield,
} from '../../../runtime/parachains'
import type { PendingCandidate } from './declaration'

/** The first rule that a candidate breaks. */
export interface Refusal<Error = DispatchError> {
  readonly error: Error
  /** In words, such as "its head has 40000 bytes, and the limit is 32768". */
  readonly reason: string
}

/** What a block does with candidates, in this order. */
export interface Inclusion {
  /** Counts bitfields whose signatures are checked, and includes each candidate that two thirds now hold. */
  noteAvailability(bitfields: readonly SignedBitfield[]): void
  dropTimedOut(): void
  /** Puts a candidate on its para's core. If it is refused, nothing has changed. */
  back(backed: BackedCandidate): { readonly votes: CandidateVotes } | Refusal
}

/** What runtime APIs ask. */
export interface CandidateLookup {
  pending(para: ParaId): PendingCandidate | undefined
  /** Includes the pending candidate without waiting for bitfields. Only for state that is thrown away. */
  assumeIncluded(para: ParaId): void
  acceptsOutputs(para: ParaId, relayParentNumber: number, outputs: CandidateCommitments): boolean
  /** Of the latest block. */
  events(): readonly CandidateEvent[]
}
