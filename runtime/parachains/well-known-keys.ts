import {
  concatBytes,
  encode,
  type Hex,
  hexDigits,
  itemPrefix,
  lazy,
  toHex,
  tuple,
  twox64,
  type Type,
  u32,
  utf8,
} from '../../core'
import { HrmpChannelId } from './messages'
import { ParaId } from './para'

function valueKey(pallet: string, item: string): () => Hex {
  return lazy(() => itemPrefix(pallet, item))
}

function mapKey<K>(pallet: string, item: string, type: Type<K>): (key: K) => Hex {
  const prefix = valueKey(pallet, item)
  return (key) => {
    const encoded = encode(type, key)
    return `${prefix()}${hexDigits(twox64(encoded))}${hexDigits(encoded)}`
  }
}

/** Where a para looks in a proof of the relay chain's state. */
export const RELAY_KEYS = {
  /** Starts with an `AbridgedHostConfiguration`. */
  activeConfig: valueKey('Configuration', 'ActiveConfig'),
  /** A `u64`. */
  currentSlot: valueKey('Babe', 'CurrentSlot'),
  paraHead: mapKey('Paras', 'Heads', ParaId),
  upgradeGoAheadSignal: mapKey('Paras', 'UpgradeGoAheadSignal', ParaId),
  upgradeRestrictionSignal: mapKey('Paras', 'UpgradeRestrictionSignal', ParaId),
  dmqMqcHead: mapKey('Dmp', 'DownwardMessageQueueHeads', ParaId),
  /** Starts with an `AbridgedHrmpChannel`. */
  hrmpChannel: mapKey('Hrmp', 'HrmpChannels', HrmpChannelId),
  /** The senders, in order. */
  hrmpIngressChannelIndex: mapKey('Hrmp', 'HrmpIngressChannelsIndex', ParaId),
  /** The recipients, in order. */
  hrmpEgressChannelIndex: mapKey('Hrmp', 'HrmpEgressChannelsIndex', ParaId),
  /** What the para's upward queue holds, as an `UpwardQueueMeasure`. Only for paras that do not know the next key. */
  relayDispatchQueueSize: mapKey('Ump', 'RelayDispatchQueueSize', ParaId),
  /** What the para's upward queue can still take, as an `UpwardQueueMeasure`. */
  relayDispatchQueueRemainingCapacity: (id: ParaId): Hex =>
    toHex(concatBytes([utf8(':relay_dispatch_queue_remaining_capacity'), encode(ParaId, id)])),
}

/** A number of messages, and of bytes. */
export const UpwardQueueMeasure = tuple(u32, u32)
