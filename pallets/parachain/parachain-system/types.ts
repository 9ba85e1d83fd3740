import {
  BlockNumber,
  boundedBytes,
  btreeMap,
  Hash,
  Header,
  newtype,
  option,
  struct,
  tuple,
  u32,
  type Value,
  vec,
} from '../../../core'
import {
  AbridgedHrmpChannel,
  InboundDownwardMessage,
  InboundHrmpMessage,
  ParaId,
  PersistedValidationData,
  StorageProof,
  UpgradeGoAhead,
} from '../../../runtime/parachains'

export const CRATE = 'cumulus_pallet_parachain_system'
const SEGMENT = `${CRATE}::unincluded_segment`
const SNAPSHOT = `${CRATE}::relay_state_snapshot`
const INHERENT = 'cumulus_primitives_parachain_inherent'

/** The collator's data as the call carries it. The last two fields are for kinds of collation that are not here. */
export const CallData = struct(`${INHERENT}::ParachainInherentData`, {
  validationData: PersistedValidationData,
  relayChainState: StorageProof,
  downwardMessages: vec(InboundDownwardMessage),
  horizontalMessages: btreeMap(ParaId, vec(InboundHrmpMessage)),
  relayParentDescendants: vec(Header),
  collatorPeerId: option(boundedBytes(64)),
})
export type CallData = Value<typeof CallData>

export const MqcHead = newtype(`${INHERENT}::MessageQueueChain`, Hash)

const Channels = vec(tuple(ParaId, AbridgedHrmpChannel))

export const MessagingState = struct(`${SNAPSHOT}::MessagingStateSnapshot`, {
  dmqMqcHead: Hash,
  relayDispatchQueueRemainingCapacity: struct(`${SNAPSHOT}::RelayDispatchQueueRemainingCapacity`, {
    remainingCount: u32,
    remainingSize: u32,
  }),
  ingressChannels: Channels,
  egressChannels: Channels,
})
export type MessagingState = Value<typeof MessagingState>

export const Bandwidth = struct(`${SEGMENT}::UsedBandwidth`, {
  umpMsgCount: u32,
  umpTotalBytes: u32,
  hrmpOutgoing: btreeMap(ParaId, struct(`${SEGMENT}::HrmpChannelUpdate`, { msgCount: u32, totalBytes: u32 })),
})
export type Bandwidth = Value<typeof Bandwidth>

/** A block learns its own hash only when its child begins. */
export const Ancestor = struct(
  { path: `${SEGMENT}::Ancestor`, params: { H: Hash } },
  { usedBandwidth: Bandwidth, paraHeadHash: option(Hash), consumedGoAheadSignal: option(UpgradeGoAhead) },
)
export type Ancestor = Value<typeof Ancestor>

export const SegmentTracker = struct(
  { path: `${SEGMENT}::SegmentTracker`, params: { H: Hash } },
  { usedBandwidth: Bandwidth, hrmpWatermark: option(BlockNumber), consumedGoAheadSignal: option(UpgradeGoAhead) },
)
