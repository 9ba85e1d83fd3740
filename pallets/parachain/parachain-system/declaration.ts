import {
  BlockNumber,
  bool,
  btreeMap,
  byteArray,
  bytes,
  FIXED_ONE,
  FixedU128,
  Hash,
  NO_BYTES,
  option,
  u32,
  value,
  vec,
  Weight,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import {
  AbridgedHostConfiguration,
  EMPTY_MQC_HEAD,
  OutboundHrmpMessage,
  ParaId,
  PersistedValidationData,
  StorageProof,
  UpgradeGoAhead,
  UpgradeRestriction,
  UpwardMessage,
} from '../../../runtime/parachains'
import { Ancestor, CRATE, MessagingState, MqcHead, SegmentTracker } from './types'

export const declared = definePallet('ParachainSystem', {
  doc: 'Tells each block what the relay chain holds for it, and gathers what the block sends back.',
  module: `${CRATE}::pallet`,
  storageVersion: 2,
  storage: {
    UnincludedSegment: value(vec(Ancestor), {
      default: [],
      doc: 'The latest blocks, which the relay parent has not included yet. Oldest first.',
    }),
    AggregatedUnincludedSegment: value(SegmentTracker, { doc: 'What those blocks have used, in all.' }),
    PendingValidationCode: value(bytes, {
      default: NO_BYTES,
      doc: 'New code that waits for the relay chain’s answer.',
    }),
    NewValidationCode: value(bytes, { doc: 'The code that this block announces to the relay chain.' }),
    ValidationData: value(PersistedValidationData, { doc: 'What this block is built on.' }),
    DidSetValidationCode: value(bool, { default: false, doc: 'Whether the open block has announced code.' }),
    LastRelayChainBlockNumber: value(BlockNumber, { default: 0, doc: 'The relay parent of the last finished block.' }),
    UpgradeRestrictionSignal: value(UpgradeRestriction, { doc: 'Set while the open block may announce no code.' }),
    UpgradeGoAhead: value(UpgradeGoAhead, { doc: 'The answer to announced code, as the open block sees it.' }),
    RelayStateProof: value(StorageProof, { doc: 'The part of the relay parent’s state that the collator has shown.' }),
    RelevantMessagingState: value(MessagingState, { doc: 'This chain’s queues and channels on the relay chain.' }),
    HostConfiguration: value(AbridgedHostConfiguration, { doc: 'The relay chain’s limits.' }),
    LastDmqMqcHead: value(MqcHead, { default: EMPTY_MQC_HEAD, doc: 'A hash of all downward messages so far.' }),
    LastHrmpMqcHeads: value(btreeMap(ParaId, MqcHead), {
      default: new Map(),
      doc: 'A hash of all messages so far, for each channel from a sibling.',
    }),
    ProcessedDownwardMessages: value(u32, { default: 0, doc: 'How many downward messages this block took.' }),
    HrmpWatermark: value(BlockNumber, { default: 0, doc: 'The relay block up to which siblings’ messages are taken.' }),
    HrmpOutboundMessages: value(vec(OutboundHrmpMessage), { default: [], doc: 'What this block sends to siblings.' }),
    UpwardMessages: value(vec(UpwardMessage), { default: [], doc: 'What this block sends to the relay chain.' }),
    PendingUpwardMessages: value(vec(UpwardMessage), { default: [], doc: 'Upward messages that wait for room.' }),
    UpwardDeliveryFeeFactor: value(FixedU128, {
      default: FIXED_ONE,
      doc: 'Multiplies the price of an upward message. It grows while many bytes wait.',
    }),
    AnnouncedHrmpMessagesPerCandidate: value(u32, {
      default: 0,
      doc: 'How many messages to siblings the open block has set weight aside for.',
    }),
    ReservedXcmpWeightOverride: value(Weight, { doc: 'Replaces the weight that taking siblings’ messages may use.' }),
    ReservedDmpWeightOverride: value(Weight, { doc: 'Nothing reads it: MessageQueue limits downward messages.' }),
    CustomValidationHeadData: value(bytes, { doc: 'What this block gives the relay chain in place of its header.' }),
  },
  events: {
    ValidationFunctionStored: event('New code was announced, and waits for the relay chain.'),
    ValidationFunctionApplied: event('The new code takes over.', { relayChainBlockNum: BlockNumber }),
    ValidationFunctionDiscarded: event('The relay chain turned the new code down.'),
    DownwardMessagesReceived: event('Messages came from the relay chain.', { count: u32 }),
    DownwardMessagesProcessed: event('The relay chain’s messages are queued.', { weightUsed: Weight, dmqHead: Hash }),
    UpwardMessageSent: event('A message waits to go to the relay chain.', { messageHash: option(byteArray(32)) }),
  },
  errors: {
    OverlappingUpgrades: 'Other code waits for the relay chain already.',
    ProhibitedByPolkadot: 'The relay chain allows no upgrade now.',
    TooBig: 'The code is over the relay chain’s limit.',
    ValidationDataNotAvailable: 'The block does not have its validation data yet.',
    HostConfigurationNotAvailable: 'The relay chain’s limits are not known yet.',
    NotScheduled: 'No code waits for the relay chain.',
  },
})

export type ParachainContext = ContextOf<typeof declared>
export type ParachainStorage = ParachainContext['storage']
