import {
  AccountId,
  alias,
  BlockNumber,
  boundedBytes,
  byteArray,
  Call,
  Hash,
  option,
  Origin,
  struct,
  tuple,
  u32,
  u8,
  type Value,
  variants,
} from '../../../core'

export const MAX_INLINE_LENGTH = 128

export const TaskName = alias('TaskName', byteArray(32))
export type TaskName = Value<typeof TaskName>

/** A block, and a position in its agenda. */
export const TaskAddress = alias('TaskAddress<BlockNumber>', tuple(BlockNumber, u32))
export type TaskAddress = Value<typeof TaskAddress>

/** The blocks between runs, and how many runs. A stored task counts only those after its next. */
export const Period = tuple(BlockNumber, u32)
export type Period = Value<typeof Period>

/** The lowest number runs first. */
export const Priority = alias('Priority', u8)

/** A call's bytes, or the hash of their preimage. */
export const BoundedCall = variants(
  {
    path: 'frame_support::traits::preimages::Bounded',
    params: { T: Call, H: struct('sp_runtime::traits::BlakeTwo256', {}) },
  },
  { Legacy: { hash: Hash }, Inline: boundedBytes(MAX_INLINE_LENGTH), Lookup: { hash: Hash, len: u32 } },
)
export type BoundedCall = Value<typeof BoundedCall>

export const Task = struct(
  {
    path: 'pallet_scheduler::Scheduled',
    params: { Name: TaskName, Call: BoundedCall, BlockNumber, PalletsOrigin: Origin, AccountId },
  },
  { maybeId: option(TaskName), priority: Priority, call: BoundedCall, maybePeriodic: option(Period), origin: Origin },
)
export type Task = Value<typeof Task>

export const RetryConfig = struct(
  { path: 'pallet_scheduler::RetryConfig', params: { Period: BlockNumber } },
  { totalRetries: u8, remaining: u8, period: BlockNumber },
)
export type RetryConfig = Value<typeof RetryConfig>
