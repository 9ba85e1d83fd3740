import { DEFAULT_CONFIGURATION, type HostConfiguration } from '../../pallets/relay/configuration'
import { MAX_CODE_SIZE, MAX_POV_SIZE } from '../../runtime/parachains'

const KIBIBYTE = 1024
const MEBIBYTE = 1024 * KIBIBYTE

export const HOST_CONFIGURATION: HostConfiguration = {
  ...DEFAULT_CONFIGURATION,
  maxCodeSize: MAX_CODE_SIZE,
  maxHeadDataSize: 32 * KIBIBYTE,
  maxPovSize: MAX_POV_SIZE,
  asyncBackingParams: { maxCandidateDepth: 3, allowedAncestryLen: 2 },

  validationUpgradeCooldown: 2,
  validationUpgradeDelay: 2,
  minimumValidationUpgradeDelay: 5,
  codeRetentionPeriod: 1200,

  maxUpwardQueueCount: 8,
  maxUpwardQueueSize: MEBIBYTE,
  maxUpwardMessageSize: 50 * KIBIBYTE,
  maxUpwardMessageNumPerCandidate: 5,
  maxDownwardMessageSize: MEBIBYTE,

  hrmpMaxMessageNumPerCandidate: 5,
  hrmpMaxParachainOutboundChannels: 4,
  hrmpMaxParachainInboundChannels: 4,
  hrmpChannelMaxCapacity: 8,
  hrmpChannelMaxTotalSize: 8 * KIBIBYTE,
  hrmpChannelMaxMessageSize: MEBIBYTE,

  groupRotationFrequency: 20,
  parasAvailabilityPeriod: 4,
  schedulingLookahead: 2,
  noShowSlots: 2,
  nDelayTranches: 25,
  neededApprovals: 2,
  relayVrfModuloSamples: 2,
}
