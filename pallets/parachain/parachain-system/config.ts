import type { Weight } from '../../../core'
import type { Benchmarks, BenchmarksLike } from '../../../runtime'
import type { MessageQueues, ParachainQueueOrigin, ParaId, PersistedValidationData } from '../../../runtime/parachains'
import type { DeliveryRates } from '../../../runtime/xcm'
import type { HorizontalEndpoint } from './interfaces'

export const WEIGHTS = {
  enqueueInboundDownwardMessages: (count: number) => ({
    time: 1_735_000 + 25_300_108 * count,
    proof: 8013,
    reads: 4,
    writes: 4,
  }),
} satisfies Benchmarks

export interface ParachainSystemConfig {
  readonly paraId: () => ParaId
  /** Takes the downward messages. Without it they are dropped. */
  readonly queues?: MessageQueues<ParachainQueueOrigin>
  /** Without it, siblings' messages are dropped. */
  readonly siblings?: { readonly endpoint: HorizontalEndpoint; readonly reservedWeight: Weight }
  /** How many blocks may wait for the relay chain to include them, with the newest. 3 unless given. */
  readonly unincludedCapacity?: number
  /** Whether a block needs a later relay parent than its parent has. The same will do unless given. */
  readonly needsNewRelayParent?: boolean
  /** For XCM to the relay chain, which is free unless given. */
  readonly deliveryRates?: DeliveryRates
  readonly onValidationData?: (data: PersistedValidationData) => void
  readonly onCodeApplied?: () => void
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
