import { BlockNumber, Hash, struct, tuple, value, vec } from '../../../core'
import { definePallet } from '../../../runtime'
import { SessionIndex, ValidatorId, ValidatorIndex } from '../../../runtime/parachains'

export interface RelayParent {
  readonly hash: Hash
  readonly number: number
  readonly stateRoot: Hash
}

export interface SharedState {
  /** It follows Session's own index at the end of the block. */
  sessionIndex(): SessionIndex
  /** The first session in which a change that is asked for now takes effect. */
  scheduledSession(): SessionIndex
  /** How many sessions lie between the two. */
  readonly sessionDelay: number
  validators(): readonly ValidatorId[]
  /** Lets candidates build on a block, and on up to `ancestry` of the blocks before it. A block left out ends those. */
  allowRelayParent(parent: RelayParent, ancestry: number): void
  /** Undefined unless candidates may build on this block. A new session forgets all the earlier ones. */
  relayParent(hash: Hash): RelayParent | undefined
  /** For the Initializer. Returns the validators that work on parachains. */
  startSession(index: SessionIndex, validators: readonly ValidatorId[], limit?: number): readonly ValidatorId[]
}

const MODULE = 'polkadot_runtime_parachains::shared'

/** A whole session passes between asking for a change and its effect. */
const SESSION_DELAY = 2

const AllowedRelayParentsTracker = struct(
  { path: `${MODULE}::AllowedRelayParentsTracker`, params: { Hash, BlockNumber } },
  { buffer: vec(tuple(Hash, Hash)), latestNumber: BlockNumber },
)

export const ParasShared = definePallet('ParasShared', {
  doc: 'What all the parachain pallets read: the session, its validators and the recent blocks.',
  module: `${MODULE}::pallet`,
  storage: {
    CurrentSessionIndex: value(SessionIndex, { default: 0, doc: 'The session that the parachain pallets are in.' }),
    ActiveValidatorIndices: value(vec(ValidatorIndex), {
      default: [],
      doc: 'Where each validator that works on parachains is among all of the session’s.',
    }),
    ActiveValidatorKeys: value(vec(ValidatorId), { default: [], doc: 'The keys of those validators, in that order.' }),
    AllowedRelayParents: value(AllowedRelayParentsTracker, {
      default: { buffer: [], latestNumber: 0 },
      doc: 'The hash and state root of each block that candidates may build on, oldest first.',
    }),
  },
}).implement(({ storage }) => {
  const shared: SharedState = {
    sessionDelay: SESSION_DELAY,
    sessionIndex: () => storage.CurrentSessionIndex.get(),
    scheduledSession: () => storage.CurrentSessionIndex.get() + SESSION_DELAY,
    validators: () => storage.ActiveValidatorKeys.get(),

    allowRelayParent({ hash, number, stateRoot }, ancestry) {
      const known = storage.AllowedRelayParents.get()
      // A block's number follows from its position, so after a gap the earlier ones cannot stay.
      const buffer = [...(number === known.latestNumber + 1 ? known.buffer : []), [hash, stateRoot] as const]
      storage.AllowedRelayParents.set({ buffer: buffer.slice(-(ancestry + 1)), latestNumber: number })
    },

    relayParent(hash) {
      const { buffer, latestNumber } = storage.AllowedRelayParents.get()
      const position = buffer.findIndex(([allowed]) => allowed === hash)
      const found = buffer[position]
      return found && { hash, stateRoot: found[1], number: latestNumber - (buffer.length - 1 - position) }
    },

    startSession(index, validators, limit) {
      // Polkadot shuffles them with BABE's randomness. Here they keep their order.
      const active = validators.slice(0, limit)
      storage.AllowedRelayParents.set({ ...storage.AllowedRelayParents.get(), buffer: [] })
      storage.CurrentSessionIndex.set(index)
      storage.ActiveValidatorIndices.set([...active.keys()])
      storage.ActiveValidatorKeys.set(active)
      return active
    },
  }
  return { provides: shared }
})
