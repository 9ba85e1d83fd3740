/**
 * No para may use code before the validators have voted for it. Real ones see the vote in one block and cast their
 * ballots in the next. Here that next block ends by casting the missing ballots, for well-formed code or against.
 */
import { NO_BYTES } from '../../../core'
import type { ParaId, ValidationCode, ValidationCodeHash } from '../../../runtime/parachains'
import type { SessionChange } from '../initializer'
import type { SharedState } from '../paras-shared'
import type { CodeStore } from './code-store'
import type { ParasContext } from './declaration'
import { withMember, withoutMember } from './sorted'
import type { PvfCheckCause, PvfCheckStatement, PvfVote } from './types'
import { isWellFormed } from './well-formed'

/** Goes on with what waited for a verdict, or calls it off. */
export interface VerdictHandler {
  accepted(cause: PvfCheckCause, hash: ValidationCodeHash, sessionsWaited: number): void
  rejected(cause: PvfCheckCause): void
}

const paraOf = ({ type, value }: PvfCheckCause): ParaId => (type === 'Onboarding' ? value : value.id)
const count = (ballots: readonly boolean[]): number => ballots.filter(Boolean).length

function blankBallots(validators: number): Pick<PvfVote, 'votesAccept' | 'votesReject'> {
  const blank = Array<boolean>(validators).fill(false)
  return { votesAccept: blank, votesReject: blank }
}

export class Prechecks {
  constructor(
    private readonly pallet: ParasContext,
    private readonly shared: SharedState,
    private readonly codes: CodeStore,
    private readonly handler: VerdictHandler,
  ) {}

  /** Joins the open vote on the code, or opens one. Code that the chain has already needs none. */
  start(cause: PvfCheckCause, hash: ValidationCodeHash, code: ValidationCode): void {
    const { storage, emit, system } = this.pallet
    emit('PvfCheckStarted', [hash, paraOf(cause)])
    const open = storage.PvfActiveVoteMap.get(hash)
    if (open) {
      storage.PvfActiveVoteMap.set(hash, { ...open, causes: [...open.causes, cause] })
    } else if (storage.CodeByHash.has(hash)) {
      this.#accept(cause, hash, 0)
    } else {
      const ballots = blankBallots(this.shared.validators().length)
      storage.PvfActiveVoteMap.set(hash, { ...ballots, age: 0, createdAt: system.blockNumber(), causes: [cause] })
      storage.PvfActiveVoteList.set(withMember(storage.PvfActiveVoteList.get(), hash))
    }
    this.codes.retain(hash, code)
  }

  /** Returns whether the ballot decided the vote. */
  cast({ subject, accept, validatorIndex }: PvfCheckStatement, open: PvfVote): boolean {
    const side = accept ? 'votesAccept' : 'votesReject'
    const vote = { ...open, [side]: open[side].with(validatorIndex, true) }
    const validators = this.shared.validators().length
    const tolerated = Math.floor((validators - 1) / 3)
    const isDecided = count(vote[side]) >= (accept ? validators - tolerated : tolerated + 1)
    if (isDecided) this.conclude(subject, vote, accept)
    else this.pallet.storage.PvfActiveVoteMap.set(subject, vote)
    return isDecided
  }

  conclude(hash: ValidationCodeHash, { causes, age }: PvfVote, isAccepted: boolean): void {
    const { storage } = this.pallet
    storage.PvfActiveVoteMap.remove(hash)
    storage.PvfActiveVoteList.set(withoutMember(storage.PvfActiveVoteList.get(), hash))
    for (const cause of causes) {
      if (isAccepted) this.#accept(cause, hash, age)
      else this.#reject(cause, hash)
    }
  }

  concludeOpenedBefore(block: number): void {
    for (const [hash, vote] of this.#openVotes()) {
      if (vote.createdAt >= block) continue
      this.conclude(hash, vote, isWellFormed(this.pallet.storage.CodeByHash.get(hash) ?? NO_BYTES))
    }
  }

  /** The new validators vote afresh, unless the vote has taken too many sessions. */
  startSession({ validators, config }: SessionChange): void {
    for (const [hash, vote] of this.#openVotes()) {
      const age = vote.age + 1
      if (age >= config.pvfVotingTtl) this.conclude(hash, vote, false)
      else this.pallet.storage.PvfActiveVoteMap.set(hash, { ...vote, ...blankBallots(validators.length), age })
    }
  }

  #openVotes(): (readonly [ValidationCodeHash, PvfVote])[] {
    const { PvfActiveVoteList, PvfActiveVoteMap } = this.pallet.storage
    return PvfActiveVoteList.get().flatMap((hash) => {
      const vote = PvfActiveVoteMap.get(hash)
      return vote ? [[hash, vote] as const] : []
    })
  }

  #accept(cause: PvfCheckCause, hash: ValidationCodeHash, sessionsWaited: number): void {
    this.pallet.emit('PvfCheckAccepted', [hash, paraOf(cause)])
    this.handler.accepted(cause, hash, sessionsWaited)
  }

  #reject(cause: PvfCheckCause, hash: ValidationCodeHash): void {
    this.codes.release(hash)
    this.pallet.emit('PvfCheckRejected', [hash, paraOf(cause)])
    this.handler.rejected(cause)
  }
}
