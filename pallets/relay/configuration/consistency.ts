import {
  MAX_CODE_SIZE,
  MAX_HEAD_DATA_SIZE,
  MAX_HORIZONTAL_MESSAGE_NUM,
  MAX_HRMP_CHANNELS,
  MAX_POV_SIZE,
  MAX_UPWARD_MESSAGE_NUM,
  MAX_UPWARD_MESSAGE_SIZE,
} from '../../../runtime/parachains'
import { areConsistent } from './executor-params'
import type { HostConfiguration } from './types'

const FLOORS = [
  ['groupRotationFrequency', 1],
  ['parasAvailabilityPeriod', 1],
  ['noShowSlots', 1],
  ['validationUpgradeDelay', 2],
  ['minimumBackingVotes', 1],
] as const

const CEILINGS = [
  ['maxCodeSize', MAX_CODE_SIZE],
  ['maxHeadDataSize', MAX_HEAD_DATA_SIZE],
  ['maxPovSize', MAX_POV_SIZE],
  ['maxUpwardMessageSize', MAX_UPWARD_MESSAGE_SIZE],
  ['maxUpwardMessageNumPerCandidate', MAX_UPWARD_MESSAGE_NUM],
  ['hrmpMaxMessageNumPerCandidate', MAX_HORIZONTAL_MESSAGE_NUM],
  ['hrmpMaxParachainOutboundChannels', MAX_HRMP_CHANNELS],
  ['hrmpMaxParachainInboundChannels', MAX_HRMP_CHANNELS],
] as const

/** The first rule that `config` breaks, if any. */
export function inconsistencyOf(config: HostConfiguration): string | undefined {
  for (const [field, floor] of FLOORS) if (config[field] < floor) return `${field} must be at least ${floor}`
  for (const [field, ceiling] of CEILINGS) if (config[field] > ceiling) return `${field} must be at most ${ceiling}`
  // Or new code could take over while a candidate for the old code is still pending.
  if (config.minimumValidationUpgradeDelay <= config.parasAvailabilityPeriod) {
    return 'minimumValidationUpgradeDelay must be more than parasAvailabilityPeriod'
  }
  return areConsistent(config.executorParams) ? undefined : 'executorParams are repeated, out of range or at odds'
}
