import type { Benchmarks, Cost } from '../../../runtime'

const onAgenda = (cost: Cost): Cost => ({ proof: 42_923, ...cost })

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  serviceAgendasBase: () => ({ time: 6_469_000, proof: 1984, reads: 1, writes: 1 }),
  serviceAgendaBase: (tasks: number) => onAgenda({ time: 7_210_397 + 456_165 * tasks, reads: 1, writes: 1 }),
  serviceTaskBase: () => ({ time: 3_726_000 }),
  serviceTaskFetched: (bytes: number) => ({
    time: 21_085_000 + 1778 * bytes,
    proof: 4101 + bytes,
    reads: 3,
    writes: 2,
  }),
  serviceTaskNamed: () => ({ time: 5_405_000, writes: 1 }),
  serviceTaskPeriodic: () => ({ time: 3_798_000 }),
  executeDispatchSigned: () => ({ time: 2_681_000 }),
  executeDispatchUnsigned: () => ({ time: 2_538_000 }),
  schedule: (tasks: number) => onAgenda({ time: 14_500_574 + 499_847 * tasks, reads: 1, writes: 1 }),
  cancel: (tasks: number) => onAgenda({ time: 16_984_324 + 750_085 * tasks, reads: 1, writes: 3 }),
  scheduleNamed: (tasks: number) => onAgenda({ time: 21_468_579 + 546_195 * tasks, reads: 2, writes: 2 }),
  cancelNamed: (tasks: number) => onAgenda({ time: 22_568_025 + 792_116 * tasks, reads: 2, writes: 3 }),
  scheduleRetry: (tasks: number) => onAgenda({ time: 10_840_741 + 30_709 * tasks, reads: 1, writes: 2 }),
  setRetry: () => onAgenda({ time: 30_915_000, reads: 1, writes: 1 }),
  setRetryNamed: () => onAgenda({ time: 40_386_000, reads: 2, writes: 1 }),
  cancelRetry: () => onAgenda({ time: 29_344_000, reads: 1, writes: 1 }),
  cancelRetryNamed: () => onAgenda({ time: 39_107_000, reads: 2, writes: 1 }),
} satisfies Benchmarks
