import type { Benchmarks } from '../../../runtime'

const AGENDA_PROOF = 42_923

/** As measured for Frequency v2.0.1. */
export const WEIGHTS = {
  serviceAgendasBase: () => ({ time: 6_469_000, proof: 1984, reads: 1, writes: 1 }),
  serviceAgendaBase: (tasks: number) => ({
    time: 7_210_397 + 456_165 * tasks,
    proof: AGENDA_PROOF,
    reads: 1,
    writes: 1,
  }),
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
  schedule: (tasks: number) => ({ time: 14_500_574 + 499_847 * tasks, proof: AGENDA_PROOF, reads: 1, writes: 1 }),
  cancel: (tasks: number) => ({ time: 16_984_324 + 750_085 * tasks, proof: AGENDA_PROOF, reads: 1, writes: 3 }),
  scheduleNamed: (tasks: number) => ({ time: 21_468_579 + 546_195 * tasks, proof: AGENDA_PROOF, reads: 2, writes: 2 }),
  cancelNamed: (tasks: number) => ({ time: 22_568_025 + 792_116 * tasks, proof: AGENDA_PROOF, reads: 2, writes: 3 }),
  scheduleRetry: (tasks: number) => ({ time: 10_840_741 + 30_709 * tasks, proof: AGENDA_PROOF, reads: 1, writes: 2 }),
  setRetry: () => ({ time: 30_915_000, proof: AGENDA_PROOF, reads: 1, writes: 1 }),
  setRetryNamed: () => ({ time: 40_386_000, proof: AGENDA_PROOF, reads: 2, writes: 1 }),
  cancelRetry: () => ({ time: 29_344_000, proof: AGENDA_PROOF, reads: 1, writes: 1 }),
  cancelRetryNamed: () => ({ time: 39_107_000, proof: AGENDA_PROOF, reads: 2, writes: 1 }),
} satisfies Benchmarks
