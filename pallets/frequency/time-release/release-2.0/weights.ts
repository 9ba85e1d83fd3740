import type { Benchmarks } from '../../../../runtime'

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  transfer: () => ({ time: 78_376_000, proof: 5409, reads: 6, writes: 3 }),
  scheduleNamedTransfer: () => ({ time: 65_506_000, proof: 42_923, reads: 4, writes: 4 }),
  executeScheduledNamedTransfer: () => ({ time: 83_353_000, proof: 5409, reads: 7, writes: 5 }),
  claim: (schedules: number) => ({
    time: 38_824_066 + 52_019 * schedules,
    proof: 5409 + 16 * schedules,
    reads: 4,
    writes: 2,
  }),
  updateReleaseSchedules: (schedules: number) => ({
    time: 31_552_096 + 50_943 * schedules,
    proof: 5259,
    reads: 3,
    writes: 3,
  }),
  cancelScheduledNamedTransfer: (schedules: number) => ({
    time: 68_061_241 + 872_586 * schedules,
    proof: 42_923,
    reads: 5,
    writes: 6,
  }),
} satisfies Benchmarks
