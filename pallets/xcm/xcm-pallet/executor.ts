import { palletAccount } from '../../../core'
import { type Execution, type Router, type XcmEvents, XcmExecutor } from '../../../runtime/xcm'
import type { XcmPalletConfig } from './config'
import type { XcmContext } from './declaration'
import { Locker } from './locks'
import type { Negotiation } from './negotiation'
import type { Queries } from './queries'
import { assetTraps } from './traps'

interface OwnParts {
  readonly router: Router
  readonly responses: Queries
  readonly subscriptions: Negotiation
  readonly observer: (execution: Execution) => void
}

function executorEvents({ emit }: XcmContext): XcmEvents {
  return {
    // FRAME leaves the message out of this event, to keep blocks small.
    sent: (origin, destination, messageId) => emit('Sent', { origin, destination, message: [], messageId }),
    sendFailed: (origin, destination, error, messageId) =>
      emit('SendFailed', { origin, destination, error, messageId }),
    instructionFailed: (origin, error, messageId) => emit('ProcessXcmError', { origin, error, messageId }),
  }
}

/** The chain's executor, with the pallet in every role that it can play. */
export function executorOf(pallet: XcmContext, config: XcmPalletConfig, parts: OwnParts): XcmExecutor {
  const chosen = config.executor({
    responses: parts.responses,
    checkingAccount: palletAccount('py/xcmch'),
    xcmOrigin: (value) => pallet.origin({ type: 'Xcm', value }),
    isSuspended: () => pallet.storage.XcmExecutionSuspended.get(),
  })
  return new XcmExecutor(pallet.runtime, {
    ...chosen,
    ...parts,
    ...(config.locking && { locker: new Locker(pallet.storage, config.locking, config.accountOf) }),
    traps: assetTraps(pallet),
    events: executorEvents(pallet),
  })
}
