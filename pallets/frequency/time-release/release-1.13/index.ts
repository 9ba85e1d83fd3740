import { type Benchmarks, definePallet } from '../../../../runtime'
import type { TimeReleaseConfig } from '../config'
import { common } from '../declaration'
import { timeReleaseParts } from '../parts'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  transfer: () => ({ time: 42_245_000, proof: 5409, reads: 6, writes: 3 }),
  claim: (schedules: number) => ({ time: 27_748_264 + 7139 * schedules, proof: 5409, reads: 4, writes: 2 }),
  updateReleaseSchedules: (schedules: number) => ({
    time: 22_155_444 + 56_251 * schedules,
    proof: 5259,
    reads: 3,
    writes: 3,
  }),
} satisfies Benchmarks

export const TimeRelease = definePallet('TimeRelease', common).implement((pallet, config: TimeReleaseConfig) =>
  timeReleaseParts(pallet, config, pallet.weigh(config.weights ?? WEIGHTS)),
)
