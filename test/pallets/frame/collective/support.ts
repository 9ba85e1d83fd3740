import { blake2AsHex } from '@polkadot/util-crypto'
import { alice, ROOT } from '../../../..'
import { Call, type Hash, weight } from '../../../../core'
import type { Frequency } from '../../../support'

export const MOTION_DURATION = 5 * 24 * 60 * 10

/** Any origin may make it, so it succeeds as a motion. It is four bytes long. */
export const remark = (chain: Frequency, byte = 0) => chain.tx.System.remark({ remark: Uint8Array.of(byte) })

export const hashOfCall = (chain: Frequency, call) => blake2AsHex(chain.encode(Call, call)) as Hash

export const seat = (chain: Frequency, members, prime?) =>
  chain.dispatch(
    ROOT,
    chain.tx.Council.setMembers({ newMembers: members.map(({ id }) => id), prime: prime?.id, oldCount: 10 }),
  )

/** Opens a motion of the council in Alice's name. */
export function motion(chain: Frequency, threshold: number, proposal: Call = remark(chain)) {
  const { Council } = chain.tx
  const opened = chain.dispatch(alice.id, Council.propose({ threshold, proposal, lengthBound: 1000 }))
  const { proposalHash: hash, proposalIndex: index } = opened.event('Council.Proposed')
  const ballot = (approve) => Council.vote({ proposal: hash, index, approve })
  const closing = (overrides = {}) =>
    Council.close({
      proposalHash: hash,
      index,
      proposalWeightBound: weight(5e9, 100_000),
      lengthBound: 1000,
      ...overrides,
    })
  return {
    hash,
    ballot,
    closing,
    aye: (...voters) => voters.map(({ id }) => chain.dispatch(id, ballot(true))).at(-1),
    nay: (...voters) => voters.map(({ id }) => chain.dispatch(id, ballot(false))).at(-1),
    close: (overrides?) => chain.dispatch(alice.id, closing(overrides)),
    votes: () => chain.query.Council.Voting(hash),
    /** Moves the end of voting to this many blocks after the head. */
    endIn: (blocks: number) =>
      chain.edit(({ storage }) =>
        storage.Council.Voting.mutate(hash, (votes) => void (votes.end = chain.head.number + blocks)),
      ),
  }
}
