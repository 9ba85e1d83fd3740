import { alice, ROOT } from '../../../..'
import { Call, percent } from '../../../../core'
import { HOST_CONFIGURATION } from '../../../../genesis/relay/host-configuration'
import { asRoot, newRelay, nextSession, type Relay } from '../../../support/relay'

let chain: Relay
beforeEach(async () => void (chain = await newRelay()))

const active = () => chain.query.Configuration.ActiveConfig()
const pending = () => chain.query.Configuration.PendingConfigs()
const setter = (field: string, value: unknown) =>
  chain.tx.Configuration[`set${field[0].toUpperCase()}${field.slice(1)}`]({ new: value })

// Each field with the index of its setter in Polkadot, and a value that is new and consistent.
const FIELDS: [string, number, unknown][] = [
  ['validationUpgradeCooldown', 0, 77],
  ['validationUpgradeDelay', 1, 77],
  ['codeRetentionPeriod', 2, 77],
  ['maxCodeSize', 3, 77],
  ['maxPovSize', 4, 77],
  ['maxHeadDataSize', 5, 77],
  ['coretimeCores', 6, 77],
  ['onDemandRetries', 7, 77],
  ['groupRotationFrequency', 8, 77],
  ['parasAvailabilityPeriod', 9, 3],
  ['schedulingLookahead', 11, 3],
  ['maxValidatorsPerCore', 12, 77],
  ['maxValidators', 13, 77],
  ['disputePeriod', 14, 77],
  ['disputePostConclusionAcceptancePeriod', 15, 77],
  ['noShowSlots', 18, 77],
  ['nDelayTranches', 19, 77],
  ['zerothDelayTrancheWidth', 20, 77],
  ['neededApprovals', 21, 77],
  ['relayVrfModuloSamples', 22, 77],
  ['maxUpwardQueueCount', 23, 77],
  ['maxUpwardQueueSize', 24, 77],
  ['maxDownwardMessageSize', 25, 77],
  ['maxUpwardMessageSize', 27, 77],
  ['maxUpwardMessageNumPerCandidate', 28, 77],
  ['hrmpSenderDeposit', 30, 77n],
  ['hrmpRecipientDeposit', 31, 77n],
  ['hrmpChannelMaxCapacity', 32, 77],
  ['hrmpChannelMaxTotalSize', 33, 77],
  ['hrmpMaxParachainInboundChannels', 34, 77],
  ['hrmpChannelMaxMessageSize', 36, 77],
  ['hrmpMaxParachainOutboundChannels', 37, 77],
  ['hrmpMaxMessageNumPerCandidate', 39, 77],
  ['pvfVotingTtl', 42, 77],
  ['minimumValidationUpgradeDelay', 43, 77],
  ['asyncBackingParams', 45, { maxCandidateDepth: 7, allowedAncestryLen: 8 }],
  ['executorParams', 46, [{ type: 'MaxMemoryPages', value: 77 }]],
  ['onDemandBaseFee', 47, 77n],
  ['onDemandFeeVariability', 48, percent(77)],
  ['onDemandQueueMaxSize', 49, 77],
  ['onDemandTargetQueueUtilization', 50, percent(77)],
  ['onDemandTtl', 51, 77],
  ['minimumBackingVotes', 52, 77],
  ['approvalVotingParams', 54, { maxApprovalCoalesceCount: 77 }],
]

test.each(FIELDS)('root alone sets %s, with call %i', (field, index, value) => {
  const call = setter(field, value)
  expect([...chain.encode(Call, call).subarray(0, 2)]).toEqual([51, index])
  expect(chain.dispatch(alice.id, call).error).toBe('BadOrigin')
  asRoot(chain, call)
  expect(pending()).toEqual([[2, { ...HOST_CONFIGURATION, [field]: value }]])
})

test('changes of one session go together, and each takes effect two sessions later', () => {
  asRoot(chain, setter('maxCodeSize', 100))
  asRoot(chain, setter('maxHeadDataSize', 10))
  nextSession(chain)
  asRoot(chain, setter('maxCodeSize', 200))
  expect(active()).toEqual(HOST_CONFIGURATION)
  expect(pending().map(([session]) => session)).toEqual([2, 3])
  nextSession(chain)
  expect(active()).toMatchObject({ maxCodeSize: 100, maxHeadDataSize: 10 })
  nextSession(chain)
  expect(active()).toMatchObject({ maxCodeSize: 200, maxHeadDataSize: 10 })
  expect(pending()).toEqual([])
})

test('of several changes that are overdue, the last is applied', () => {
  const sized = (maxCodeSize) => ({ ...HOST_CONFIGURATION, maxCodeSize })
  chain.edit(({ storage }) => storage.Configuration.PendingConfigs.set([0, 1, 2].map((at) => [at, sized(at)])))
  nextSession(chain)
  expect(active()).toEqual(sized(1))
  expect(pending()).toEqual([[2, sized(2)]])
})

test('a limit on validators can be taken away again', () => {
  asRoot(chain, setter('maxValidators', 1))
  asRoot(chain, setter('maxValidators', undefined))
  expect(pending()).toEqual([[2, HOST_CONFIGURATION]])
})

test('node features grow to hold the bit that is set, and never shrink', () => {
  const set = (index, value) => chain.tx.Configuration.setNodeFeature({ index, value })
  expect(chain.dispatch(alice.id, set(0, true)).error).toBe('BadOrigin')
  for (const call of [set(1, true), set(3, true), set(3, false), set(0, true)]) asRoot(chain, call)
  expect(pending()[0][1].nodeFeatures).toEqual([true, true, false, false])
})

test('nobody can give requests for channels a lifetime', () => {
  expect(chain.dispatch(ROOT, setter('hrmpOpenRequestTtl', 1)).error).toBe('Other')
})
