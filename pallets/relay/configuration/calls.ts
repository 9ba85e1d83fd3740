import { bool, snakeCase, u32, u8 } from '../../../core'
import { call, type CallDefinition, ensureRoot, type Weights } from '../../../runtime'
import { MAX_UPWARD_MESSAGE_SIZE } from '../../../runtime/parachains'
import type { SharedState } from '../paras-shared'
import { inconsistencyOf } from './consistency'
import type { ConfigurationContext } from './declaration'
import { FIELDS, type HostConfiguration } from './types'
import type { WEIGHTS } from './weights'

type Field = keyof typeof FIELDS

export function configurationCalls(
  { storage, ensure, fail, price }: ConfigurationContext,
  shared: SharedState,
  weights: Weights<typeof WEIGHTS>,
) {
  /** The configuration after all the changes that are pending. */
  const latest = (): HostConfiguration => storage.PendingConfigs.get().at(-1)?.[1] ?? storage.ActiveConfig.get()

  function schedule(change: Partial<HostConfiguration>): void {
    const base = latest()
    const next = { ...base, ...change }
    // A configuration that is inconsistent already may take several changes to mend.
    const isChecked = !storage.BypassConsistencyCheck.get() && inconsistencyOf(base) === undefined
    ensure(!isChecked || inconsistencyOf(next) === undefined, 'InvalidNewValue')
    const session = shared.scheduledSession()
    storage.PendingConfigs.set([...storage.PendingConfigs.get().filter(([at]) => at < session), [session, next]])
  }

  function setter<F extends Field>(
    index: number,
    field: F,
    weight = weights.u32,
  ): CallDefinition<{ new: (typeof FIELDS)[F] }> {
    const doc = `Sets \`${snakeCase(field)}\` from the session after the next.`
    return call({ index, doc, args: { new: FIELDS[field] }, weight, class: 'Operational' }, (origin, args) => {
      ensureRoot(origin)
      schedule({ [field]: (args as { new?: unknown }).new })
    })
  }

  return {
    setValidationUpgradeCooldown: setter(0, 'validationUpgradeCooldown', weights.blockNumber),
    setValidationUpgradeDelay: setter(1, 'validationUpgradeDelay', weights.blockNumber),
    setCodeRetentionPeriod: setter(2, 'codeRetentionPeriod', weights.blockNumber),
    setMaxCodeSize: setter(3, 'maxCodeSize'),
    setMaxPovSize: setter(4, 'maxPovSize'),
    setMaxHeadDataSize: setter(5, 'maxHeadDataSize'),
    setCoretimeCores: setter(6, 'coretimeCores'),
    setOnDemandRetries: setter(7, 'onDemandRetries'),
    setGroupRotationFrequency: setter(8, 'groupRotationFrequency', weights.blockNumber),
    setParasAvailabilityPeriod: setter(9, 'parasAvailabilityPeriod', weights.blockNumber),
    setSchedulingLookahead: setter(11, 'schedulingLookahead'),
    setMaxValidatorsPerCore: setter(12, 'maxValidatorsPerCore', weights.optionU32),
    setMaxValidators: setter(13, 'maxValidators', weights.optionU32),
    setDisputePeriod: setter(14, 'disputePeriod'),
    setDisputePostConclusionAcceptancePeriod: setter(15, 'disputePostConclusionAcceptancePeriod', weights.blockNumber),
    setNoShowSlots: setter(18, 'noShowSlots'),
    setNDelayTranches: setter(19, 'nDelayTranches'),
    setZerothDelayTrancheWidth: setter(20, 'zerothDelayTrancheWidth'),
    setNeededApprovals: setter(21, 'neededApprovals'),
    setRelayVrfModuloSamples: setter(22, 'relayVrfModuloSamples'),
    setMaxUpwardQueueCount: setter(23, 'maxUpwardQueueCount'),
    setMaxDownwardMessageSize: setter(25, 'maxDownwardMessageSize'),
    setMaxUpwardMessageSize: setter(27, 'maxUpwardMessageSize'),
    setMaxUpwardMessageNumPerCandidate: setter(28, 'maxUpwardMessageNumPerCandidate'),
    setHrmpSenderDeposit: setter(30, 'hrmpSenderDeposit', weights.balance),
    setHrmpRecipientDeposit: setter(31, 'hrmpRecipientDeposit', weights.balance),
    setHrmpChannelMaxCapacity: setter(32, 'hrmpChannelMaxCapacity'),
    setHrmpChannelMaxTotalSize: setter(33, 'hrmpChannelMaxTotalSize'),
    setHrmpMaxParachainInboundChannels: setter(34, 'hrmpMaxParachainInboundChannels'),
    setHrmpChannelMaxMessageSize: setter(36, 'hrmpChannelMaxMessageSize'),
    setHrmpMaxParachainOutboundChannels: setter(37, 'hrmpMaxParachainOutboundChannels'),
    setHrmpMaxMessageNumPerCandidate: setter(39, 'hrmpMaxMessageNumPerCandidate'),
    setPvfVotingTtl: setter(42, 'pvfVotingTtl'),
    setMinimumValidationUpgradeDelay: setter(43, 'minimumValidationUpgradeDelay', weights.blockNumber),
    setAsyncBackingParams: setter(45, 'asyncBackingParams', weights.optionU32),
    setExecutorParams: setter(46, 'executorParams', weights.executorParams),
    setOnDemandBaseFee: setter(47, 'onDemandBaseFee', weights.balance),
    setOnDemandFeeVariability: setter(48, 'onDemandFeeVariability', weights.perbill),
    setOnDemandQueueMaxSize: setter(49, 'onDemandQueueMaxSize', weights.optionU32),
    setOnDemandTargetQueueUtilization: setter(50, 'onDemandTargetQueueUtilization', weights.perbill),
    setOnDemandTtl: setter(51, 'onDemandTtl', weights.blockNumber),
    setMinimumBackingVotes: setter(52, 'minimumBackingVotes'),
    setApprovalVotingParams: setter(54, 'approvalVotingParams', weights.executorParams),

    setMaxUpwardQueueSize: call(setter(24, 'maxUpwardQueueSize'), (origin, args) => {
      ensureRoot(origin)
      // Polkadot holds the whole queue to the bound of one message here, though not at genesis.
      ensure(args.new <= MAX_UPWARD_MESSAGE_SIZE, 'InvalidNewValue')
      schedule({ maxUpwardQueueSize: args.new })
    }),

    setHrmpOpenRequestTtl: call(
      {
        index: 29,
        doc: 'Always fails: requests for channels do not expire.',
        args: { new: u32 },
        weight: weights.hrmpOpenRequestTtl,
        class: 'Operational',
      },
      () => fail('Other'),
    ),

    setBypassConsistencyCheck: call(
      {
        index: 44,
        doc: 'Turns the checks on changes off or on, at once.',
        args: { new: bool },
        weight: () => price({ writes: 1 }),
        class: 'Operational',
      },
      (origin, args) => {
        ensureRoot(origin)
        storage.BypassConsistencyCheck.set(args.new)
      },
    ),

    setNodeFeature: call(
      {
        index: 53,
        doc: 'Sets one bit of `node_features` from the session after the next.',
        args: { index: u8, value: bool },
        weight: weights.nodeFeature,
        class: 'Operational',
      },
      (origin, { index, value }) => {
        ensureRoot(origin)
        const features = latest().nodeFeatures
        const length = Math.max(features.length, index + 1)
        schedule({
          nodeFeatures: Array.from({ length }, (_, bit) => (bit === index ? value : (features[bit] ?? false))),
        })
      },
    ),
  }
}
