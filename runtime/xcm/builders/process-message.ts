import { CodecError, decode } from '../../../core'
import type { MessageProcessor, ParachainQueueOrigin, RelayQueueOrigin } from '../../parachains/message-queue'
import { weightUsed, type XcmExecutor } from '../executor'
import { childLocation, HERE, PARENT, siblingLocation } from '../locations'
import { type Location, QueuedXcm, type VersionedXcm } from '../types'
import { toLatest } from '../versions'

/** Who fills one of the queues of a relay chain or a parachain. */
export function queueLocation(queue: RelayQueueOrigin | ParachainQueueOrigin): Location {
  if (queue.type === 'Ump') return childLocation(queue.value.value)
  if (queue.type === 'Sibling') return siblingLocation(queue.value)
  return queue.type === 'Parent' ? PARENT : HERE
}

function decoded(bytes: Uint8Array): VersionedXcm | undefined {
  try {
    return decode(QueuedXcm, bytes)
  } catch (error) {
    if (error instanceof CodecError) return undefined
    throw error
  }
}

/** Runs the messages of a queue as XCM. `executor` is a function, since its pallet may be set up after the queue. */
export function processXcmMessage(
  executor: () => XcmExecutor,
): MessageProcessor<RelayQueueOrigin | ParachainQueueOrigin> {
  return (bytes, queue, meter, id) => {
    const versioned = decoded(bytes)
    if (!versioned) return { error: { type: 'Corrupt' } }
    const message = toLatest(versioned)
    const weighed = message && executor().weigh(message)
    if (!message || weighed?.type !== 'Ok') return { error: { type: 'Unsupported' } }
    if (!meter.canConsume(weighed.value)) return { error: { type: 'Overweight', value: weighed.value } }
    const execution = executor().executeWeighed({ origin: queueLocation(queue), message, id }, weighed.value)
    meter.consume(weightUsed(execution.outcome))
    return { success: execution.outcome.type === 'Complete', id: execution.id }
  }
}
