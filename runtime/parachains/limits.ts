import { BlockNumber, struct, u32, type Value } from '../../core'
import { PRIMITIVES } from './paths'

const KIBIBYTE = 1024
const MEBIBYTE = 1024 * KIBIBYTE

// No host configuration may allow more than these.
export const MAX_CODE_SIZE = 3 * MEBIBYTE
export const MAX_HEAD_DATA_SIZE = MEBIBYTE
export const MAX_POV_SIZE = 5 * MEBIBYTE
export const MAX_UPWARD_MESSAGE_SIZE = 128 * KIBIBYTE
export const MAX_UPWARD_MESSAGE_NUM = 16 * 1024
export const MAX_HORIZONTAL_MESSAGE_NUM = 16 * 1024
/** For each para, in each direction. */
export const MAX_HRMP_CHANNELS = 128

export const AsyncBackingParams = struct(`${PRIMITIVES}::async_backing::AsyncBackingParams`, {
  maxCandidateDepth: u32,
  allowedAncestryLen: u32,
})
export type AsyncBackingParams = Value<typeof AsyncBackingParams>

/** The relay chain's configuration starts with these, so a para can read them from the same bytes. */
export const ABRIDGED_CONFIGURATION_FIELDS = {
  maxCodeSize: u32,
  maxHeadDataSize: u32,
  maxUpwardQueueCount: u32,
  maxUpwardQueueSize: u32,
  maxUpwardMessageSize: u32,
  maxUpwardMessageNumPerCandidate: u32,
  hrmpMaxMessageNumPerCandidate: u32,
  validationUpgradeCooldown: BlockNumber,
  validationUpgradeDelay: BlockNumber,
  asyncBackingParams: AsyncBackingParams,
}

export const AbridgedHostConfiguration = struct(
  `${PRIMITIVES}::AbridgedHostConfiguration`,
  ABRIDGED_CONFIGURATION_FIELDS,
)
export type AbridgedHostConfiguration = Value<typeof AbridgedHostConfiguration>
