import { encode, type Hash, hashOf, type Origin, type Weight } from '../../../core'
import { badOrigin } from '../../../runtime'
import {
  type Assets,
  type Execution,
  type ExecutionRequest,
  HERE,
  type Junctions,
  location,
  type Location,
  outcomeError,
  prepareDelivery,
  sameLocation,
  SendFailure,
  Xcm,
  type XcmExecutor,
  xcmFailureOf,
  type XcmOutcome,
} from '../../../runtime/xcm'
import type { XcmPalletConfig, XcmRelease } from './config'
import type { XcmContext } from './declaration'
import type { Trace } from './trace'

/** Sends and executes on behalf of a call. Its methods fail with dispatch errors. */
export class Messenger {
  constructor(
    private readonly pallet: XcmContext,
    private readonly config: XcmPalletConfig,
    readonly executor: XcmExecutor,
    private readonly trace: Trace,
    private readonly release: XcmRelease,
  ) {}

  ensureExecutor(origin: Origin): Location {
    return this.config.executeOrigin(origin) ?? badOrigin()
  }

  send(destination: Location, message: Xcm, interior: Junctions = []): Hash {
    if (interior.length === 0) return this.deliver(HERE, destination, message)
    return this.deliver(location(0, ...interior), destination, [{ type: 'DescendOrigin', value: interior }, ...message])
  }

  /** Sends the message as the chain itself, at the cost of `payer`. */
  deliver(payer: Location, destination: Location, message: Xcm): Hash {
    try {
      const delivery = prepareDelivery(this.executor.config.router, destination, message)
      if (!sameLocation(payer, HERE)) this.#charge(payer, delivery.price)
      return delivery.deliver()
    } catch (failure) {
      if (!(failure instanceof SendFailure)) throw failure
      const { reason } = failure
      return this.pallet.fail(
        reason === 'NotApplicable' ? 'Unreachable' : reason === 'Fees' ? 'FeesNotMet' : 'SendFailure',
      )
    }
  }

  /** The caller must fail unless the message is complete. */
  attempt(request: Omit<ExecutionRequest, 'credit'>, limit: Weight): Execution {
    const execution = this.executor.execute({ ...request, credit: limit }, limit)
    if (execution.outcome.type !== 'Complete') this.trace.noteUndone(execution)
    return execution
  }

  ensureComplete(outcome: XcmOutcome): void {
    const error = outcomeError(outcome)
    if (error) this.release.failIncomplete(error)
  }

  /** Runs a message that the pallet wrote, whose weight is part of the call's. */
  complete(origin: Location, message: Xcm): Execution {
    const weighed = this.executor.weigh(message)
    if (weighed.type === 'Err') return this.pallet.fail('UnweighableMessage')
    const execution = this.attempt({ origin, message, id: hashOf(encode(Xcm, message)) }, weighed.value)
    this.ensureComplete(execution.outcome)
    return execution
  }

  #charge(paying: Location, fees: Assets): void {
    if (xcmFailureOf(() => this.executor.chargeFees(paying, fees))) this.pallet.fail('FeesNotMet')
    this.pallet.emit('FeesPaid', { paying, fees })
  }
}
