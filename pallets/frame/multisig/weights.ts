import type { Benchmarks, Cost } from '../../../runtime'

const editing = (time: number, entries = 1): Cost => ({ time, proof: 7306, reads: entries, writes: entries })

/** As measured for Frequency v2.0.1. `others` counts the signatories besides the caller. */
export const WEIGHTS = {
  asMultiThreshold1: (bytes: number) => ({ time: 22_287_312 + 1953 * bytes }),
  asMultiCreate: (others: number, bytes: number) => editing(36_908_957 + 137_534 * others + 1950 * bytes),
  asMultiApprove: (others: number, bytes: number) => editing(21_500_279 + 123_341 * others + 1961 * bytes),
  asMultiComplete: (others: number, bytes: number) => editing(38_804_907 + 178_828 * others + 2046 * bytes, 2),
  approveAsMultiCreate: (others: number) => editing(34_843_240 + 145_180 * others),
  approveAsMultiApprove: (others: number) => editing(19_920_690 + 127_993 * others),
  cancelAsMulti: (others: number) => editing(35_638_864 + 139_489 * others),
  pokeDeposit: (others: number) => editing(34_065_383 + 134_538 * others),
} satisfies Benchmarks
