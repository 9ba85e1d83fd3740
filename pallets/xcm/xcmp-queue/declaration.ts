import {
  blake2_128Concat,
  bool,
  boundedVec,
  byteArray,
  bytes,
  doubleMap,
  FIXED_ONE,
  FixedU128,
  map,
  newtype,
  NO_BYTES,
  twox64Concat,
  u16,
  u8,
  value,
  vec,
} from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'
import { CRATE, OutboundChannel, Thresholds } from './types'

const Page = newtype(
  { path: 'bounded_collections::weak_bounded_vec::WeakBoundedVec', params: { T: u8, S: undefined } },
  bytes,
)

/** In ascending order. */
const ParaSet = newtype(
  { path: 'bounded_collections::bounded_btree_set::BoundedBTreeSet', params: { T: ParaId, S: undefined } },
  newtype({ path: 'BTreeSet', params: { T: ParaId } }, vec(ParaId)),
)

export const declared = definePallet('XcmpQueue', {
  doc: 'Packs XCM for siblings into the messages of HRMP channels, and unpacks theirs into the message queue.',
  module: `${CRATE}::pallet`,
  storageVersion: 5,
  storage: {
    InboundXcmpSuspended: value(ParaSet, { default: [], doc: 'The siblings that were asked to stop sending.' }),
    OutboundXcmpStatus: value(boundedVec(OutboundChannel), {
      default: [],
      doc: 'The channels that have something to send, or are suspended, in the order of their turns.',
    }),
    OutboundXcmpMessages: doubleMap(blake2_128Concat(ParaId), twox64Concat(u16), Page, {
      default: NO_BYTES,
      doc: 'The pages that wait for each sibling.',
    }),
    SignalMessages: map(blake2_128Concat(ParaId), Page, {
      default: NO_BYTES,
      doc: 'The signal that waits for each sibling.',
    }),
    QueueConfig: value(Thresholds, {
      default: { suspendThreshold: 32, dropThreshold: 48, resumeThreshold: 8 },
      doc: 'How long a sibling’s queue may grow.',
    }),
    QueueSuspended: value(bool, { default: false, doc: 'Whether siblings’ messages wait instead of running.' }),
    DeliveryFeeFactor: map(twox64Concat(ParaId), FixedU128, {
      default: FIXED_ONE,
      doc: 'Multiplies the price of a message to the sibling. It grows while many bytes wait.',
    }),
  },
  events: { XcmpMessageSent: event('A message waits to go to a sibling.', { messageHash: byteArray(32) }) },
  errors: {
    BadQueueConfig: 'The thresholds must rise from above zero: resume, then suspend, then drop, which may be the same.',
    AlreadySuspended: 'Siblings’ messages are suspended already.',
    AlreadyResumed: 'Siblings’ messages are not suspended.',
    TooManyActiveOutboundChannels: 'Too many channels have something to send.',
    TooBig: 'The message does not fit a page.',
  },
})

export type XcmpContext = ContextOf<typeof declared>
