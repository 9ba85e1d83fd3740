import type { Benchmarks, BenchmarksLike, OriginCheck } from '../../../runtime'
import type { MessageQueues, ParachainQueueOrigin } from '../../../runtime/parachains'
import type { DeliveryRates, OriginConverter } from '../../../runtime/xcm'
import type { OutboundChannels } from '../../parachain/parachain-system'

export const WEIGHTS = {
  setConfigWithU32: () => ({ time: 6_000_000, proof: 1561, reads: 1, writes: 1 }),
  enqueueXcmpMessage: () => ({ time: 16_000_000, proof: 3517, reads: 4, writes: 3 }),
  suspendChannel: () => ({ time: 4_000_000, proof: 1561, reads: 1, writes: 1 }),
  resumeChannel: () => ({ time: 4_000_000, proof: 1596, reads: 1, writes: 1 }),
  takeFirstConcatenatedXcm: () => ({ time: 45_000_000 }),
} satisfies Benchmarks

export interface XcmpQueueConfig {
  /** A function, since ParachainSystem is set up after this pallet. */
  readonly channels: () => OutboundChannels
  readonly queues: MessageQueues<ParachainQueueOrigin>
  readonly maxInboundSuspended: number
  readonly maxActiveOutboundChannels: number
  readonly maxPageSize: number
  /** May suspend the running of siblings' messages. Root unless given. */
  readonly controllerOrigin?: OriginCheck
  /** A sibling that this makes the controller, as `Superuser`, is never suspended. */
  readonly originConverter?: OriginConverter
  /** Delivery is free unless given. */
  readonly deliveryRates?: DeliveryRates
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
