/** Format 1 of what is stored and exported. A change to any of these types is a new format, and needs a migration. */
import {
  AccountId,
  bytes,
  type Changes,
  Hash,
  type Hex,
  hexBytes,
  i64,
  mapped,
  option,
  struct,
  tuple,
  type Type,
  u32,
  type Value,
  vec,
} from '../../core'
import type { Beginning, Body, ChainPosition, Replay } from './database'

export const FORMAT = 1

/** In the order of insertion, unlike a `btreeMap`. */
function pairs<V>(value: Type<V>): Type<ReadonlyMap<Hex, V>> {
  return mapped(vec(tuple(hexBytes, value)), {
    to: (map: ReadonlyMap<Hex, V>) => [...(map ?? [])],
    from: (entries) => new Map(entries),
  })
}

const Writes = pairs(option(bytes))

export const ChangesRecord = struct('', {
  top: Writes,
  children: pairs(Writes),
  offchain: Writes,
}) as Type as Type<Changes>

export const EditsRecord = vec(ChangesRecord)

const replay = {
  extrinsics: vec(bytes),
  edits: EditsRecord,
  dispatches: vec(struct('', { origin: bytes, call: bytes })),
}

export const ReplayRecord: Type<Replay> = struct('', replay)
export const BodyRecord: Type<Body> = struct('', { ...replay, senders: vec(option(AccountId)), events: bytes })

export const PositionRecord: Type<ChainPosition> = struct('', {
  head: u32,
  finalized: u32,
  statesFrom: u32,
  bodiesFrom: u32,
  clockOffset: i64,
})

export const BeginningRecord: Type<Beginning> = struct('', { firstNumber: u32, genesisHash: Hash })

export const RestorePointRecord = struct('', { head: u32, finalized: u32, edits: EditsRecord })
export type RestorePoint = Value<typeof RestorePointRecord>
