import { toHex, utf8 } from '../bytes'
import { atIndex, byteArray, bytes, compact, encode, struct, u32, type Value, variants, vec } from '../codec'
import { hashOf } from '../crypto'
import { Hash } from './account'
import { Event } from './dispatch'

const EngineMessage = [byteArray(4), bytes] as const

export const DigestItem = variants('sp_runtime::generic::digest::DigestItem', {
  PreRuntime: atIndex(6, EngineMessage),
  Consensus: atIndex(4, EngineMessage),
  Seal: atIndex(5, EngineMessage),
  Other: atIndex(0, bytes),
  RuntimeEnvironmentUpdated: atIndex(8, null),
})
export type DigestItem = Value<typeof DigestItem>

export const Digest = struct('sp_runtime::generic::digest::Digest', { logs: vec(DigestItem) })
export type Digest = Value<typeof Digest>

/** The first pre-runtime log of the engine with these four letters. */
export function preRuntimeLog({ logs }: Digest, engine: string): Uint8Array | undefined {
  const id = toHex(utf8(engine))
  for (const log of logs) if (log.type === 'PreRuntime' && log.value[0] === id) return log.value[1]
  return undefined
}

export const Header = struct('sp_runtime::generic::header::Header', {
  parentHash: Hash,
  number: compact(u32),
  stateRoot: Hash,
  extrinsicsRoot: Hash,
  digest: Digest,
})
export type Header = Value<typeof Header>

export function headerHash(header: Header): Hash {
  return hashOf(encode(Header, header))
}

export const Phase = variants('frame_system::Phase', { ApplyExtrinsic: u32, Finalization: null, Initialization: null })
export type Phase = Value<typeof Phase>

export const EventRecord = struct(
  { path: 'frame_system::EventRecord', params: { E: Event, T: Hash } },
  { phase: Phase, event: Event, topics: vec(Hash) },
)
export type EventRecord = Value<typeof EventRecord>
