import { byteArray, type Origin, variants } from '../../../core'
import { badOrigin, definePallet, event } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'
import { XcmOutcome } from '../../../runtime/xcm'

/** The origins that another chain's `Transact` of the kind `Native` makes its call from. */
export interface ChainOrigins {
  readonly relayOrigin: Origin
  siblingOrigin(id: ParaId): Origin
  /** Fails with `BadOrigin`. */
  ensureRelay(origin: Origin): void
  /** Fails with `BadOrigin`. */
  ensureSibling(origin: Origin): ParaId
}

const MODULE = 'cumulus_pallet_xcm::pallet'
const MessageId = byteArray(32)

export const CumulusXcm = definePallet('CumulusXcm', {
  doc: 'Lets the relay chain or a sibling be the origin of a call.',
  module: MODULE,
  origin: variants(`${MODULE}::Origin`, { Relay: null, SiblingParachain: ParaId }),
  // Cumulus declares them too, though MessageQueue has long reported on downward messages.
  events: {
    InvalidFormat: event('Never emitted. A downward message did not decode.', MessageId),
    UnsupportedVersion: event('Never emitted. A downward message had an unknown version.', MessageId),
    ExecutedDownward: event('Never emitted. A downward message ran.', [MessageId, XcmOutcome]),
  },
}).implement((pallet) => {
  const origins: ChainOrigins = {
    relayOrigin: pallet.origin({ type: 'Relay' }),
    siblingOrigin: (id) => pallet.origin({ type: 'SiblingParachain', value: id }),
    ensureRelay: (origin) => pallet.ensure(pallet.ownOrigin(origin)?.type === 'Relay', 'BadOrigin'),
    ensureSibling(origin) {
      const own = pallet.ownOrigin(origin)
      return own?.type === 'SiblingParachain' ? own.value : badOrigin()
    },
  }
  return { provides: origins }
})
