import { Balance, BlockNumber, CompactBalance, struct, u32, type Value } from '../../../core'

/** Releases `perPeriod` at the end of each of `periodCount` periods, of which the first begins at `start`. */
export const ReleaseSchedule = struct(
  { path: 'pallet_time_release::types::ReleaseSchedule', params: { BlockNumber, Balance } },
  { start: BlockNumber, period: BlockNumber, periodCount: u32, perPeriod: CompactBalance },
)
export type ReleaseSchedule = Value<typeof ReleaseSchedule>

export function totalOf({ periodCount, perPeriod }: ReleaseSchedule): bigint {
  return perPeriod * BigInt(periodCount)
}

export function endOf({ start, period, periodCount }: ReleaseSchedule): number {
  return start + period * periodCount
}

export function frozenAt(block: number, { start, period, periodCount, perPeriod }: ReleaseSchedule): bigint {
  const periodsPassed = Math.floor(Math.max(block - start, 0) / period)
  return perPeriod * BigInt(Math.max(periodCount - periodsPassed, 0))
}
