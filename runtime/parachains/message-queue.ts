/** What a message queue asks of the code that runs its messages, and offers to the code that fills it. */
import { type Hash, type Value, variants, Weight, WeightMeter } from '../../core'
import { ParaId } from './para'

const INCLUSION = 'polkadot_runtime_parachains::inclusion'

/** A relay chain has a queue for each para. */
export const RelayQueueOrigin = variants(`${INCLUSION}::AggregateMessageOrigin`, {
  Ump: variants(`${INCLUSION}::UmpQueueId`, { Para: ParaId }),
})
export type RelayQueueOrigin = Value<typeof RelayQueueOrigin>

/** The relay chain's queue of the upward messages of `para`. */
export function upwardQueue(para: ParaId): RelayQueueOrigin {
  return { type: 'Ump', value: { type: 'Para', value: para } }
}

/** A parachain has a queue for itself, for the relay chain and for each sibling. */
export const ParachainQueueOrigin = variants('cumulus_primitives_core::AggregateMessageOrigin', {
  Here: null,
  Parent: null,
  Sibling: ParaId,
})
export type ParachainQueueOrigin = Value<typeof ParachainQueueOrigin>

export { WeightMeter }

/**
 * Why a message was not run. After `Yield`, or `Overweight` with the weight that it needs, the message is kept. After
 * the others it is dropped.
 */
export const ProcessMessageError = variants('frame_support::traits::messages::ProcessMessageError', {
  BadFormat: null,
  Corrupt: null,
  Unsupported: null,
  Overweight: Weight,
  Yield: null,
  StackLimitReached: null,
})
export type ProcessMessageError = Value<typeof ProcessMessageError>

/** A message ran, well or badly, or was not run. `id` replaces its hash in the queue's event, as an XCM's topic does. */
export type Processing = ({ readonly success: boolean } | { readonly error: ProcessMessageError }) & {
  readonly id?: Hash | undefined
}

/** Runs one message, and counts what that takes on `meter`. If it returns an error, its writes are taken back. */
export type MessageProcessor<Origin> = (message: Uint8Array, origin: Origin, meter: WeightMeter, id: Hash) => Processing

/** The storage that one queue takes. Overweight and swept messages count until their pages are reaped. */
export interface QueueFootprint {
  readonly pages: number
  /** Those with messages that still wait for their turn. */
  readonly readyPages: number
  readonly messages: number
  /** Of the messages, without their headers. */
  readonly bytes: number
}

export interface MessageQueues<Origin> {
  readonly maxMessageLength: number
  /** Adds messages in order, and reports the change once. Throws if one is too long: check `maxMessageLength` first. */
  enqueue(origin: Origin, messages: readonly Uint8Array[]): void
  /** Gives up on every waiting message. They stay in storage, as overweight ones do. */
  sweep(origin: Origin): void
  footprint(origin: Origin): QueueFootprint
}
