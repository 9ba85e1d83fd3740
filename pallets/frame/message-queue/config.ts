import type { Weight } from '../../../core'
import type { BenchmarksLike } from '../../../runtime'
import type { MessageProcessor, QueueFootprint } from '../../../runtime/parachains'
import type { WEIGHTS } from './weights'

export interface MessageQueueConfig<Origin> {
  readonly processor: MessageProcessor<Origin>
  /** The bytes of a page. A message must fit in one, with five bytes to spare. */
  readonly heapSize: number
  /** How many pages of overweight messages a queue may keep before the oldest can be reaped. */
  readonly maxStale: number
  /** What messages may use at the start of a block. None run then unless it is given. */
  readonly serviceWeight?: Weight
  /** What they may use of the weight that is left after the extrinsics. None run then unless it is given. */
  readonly idleMaxServiceWeight?: Weight
  /** Called when messages were added, processed or reaped. */
  readonly onQueueChanged?: (origin: Origin, footprint: QueueFootprint) => void
  /** A paused queue takes messages, but runs none. */
  readonly isPaused?: (origin: Origin) => boolean
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
