/** What XCM did in the latest block. It lives in the offchain store, so it is no part of the state root. */
import {
  bool,
  bytes,
  CodecError,
  decode,
  encode,
  Hash,
  hashOf,
  option,
  struct,
  text,
  toHex,
  type Type,
  u32,
  utf8,
  type Value,
  variants,
  vec,
} from '../../../core'
import {
  type Execution,
  Instruction,
  Location,
  toLatest,
  trailingTopic,
  VersionedXcm,
  Xcm,
  XcmOutcome,
} from '../../../runtime/xcm'
import type { XcmContext } from './declaration'

const MODULE = 'palletry::xcm_trace'

export const TraceEntry = variants(`${MODULE}::Entry`, {
  /**
   * A message entered a queue, in this version. `id` is its closing topic, or else `hash`, that of its bytes. The
   * receiver knows it by `hash` until the barrier has let it in.
   */
  Sent: { destination: Location, message: VersionedXcm, id: Hash, hash: Hash },
  /** A message ended, after whatever it sent. `isUndone` if that made the call that ran it fail. */
  Executed: {
    origin: Location,
    message: Xcm,
    id: Hash,
    outcome: XcmOutcome,
    failure: option(struct(`${MODULE}::Failure`, { instruction: Instruction, detail: option(text) })),
    isUndone: bool,
  },
})
export type TraceEntry = Value<typeof TraceEntry>

const BLOCK_KEY = toHex(utf8('xcm/trace/block'))
const ENTRIES_KEY = toHex(utf8('xcm/trace/entries'))
const EncodedEntries = vec(bytes)

function readable<T>(type: Type<T>, encoded: Uint8Array): T | undefined {
  try {
    return decode(type, encoded)
  } catch (error) {
    if (error instanceof CodecError) return undefined
    throw error
  }
}

/** A block's first entry clears the last one's, so a block without XCM does no work. */
export class Trace {
  constructor(private readonly pallet: XcmContext) {}

  /** A message that is past the limits on decoding is left out. Only a pallet or root can make one. */
  entries(): TraceEntry[] {
    const encoded = this.#isCurrent() ? this.pallet.offchain.get(ENTRIES_KEY, EncodedEntries) : undefined
    return encoded?.flatMap((entry) => readable(TraceEntry, entry) ?? []) ?? []
  }

  clear(): void {
    this.pallet.offchain.set(BLOCK_KEY, u32, this.pallet.system.blockNumber())
    this.pallet.offchain.remove(ENTRIES_KEY)
  }

  noteSent(destination: Location, encoded: Uint8Array): void {
    const message = readable(VersionedXcm, encoded)
    if (!message) return
    const hash = hashOf(encoded)
    const id = trailingTopic(toLatest(message) ?? []) ?? hash
    this.#add({ type: 'Sent', value: { destination, message, id, hash } })
  }

  noteExecuted(execution: Execution, isUndone = false): void {
    this.#add({ type: 'Executed', value: { ...execution, isUndone } })
  }

  /** For a message whose call is about to fail, which takes the first note of it back. */
  noteUndone(execution: Execution): void {
    this.pallet.runtime.afterDispatch(() => this.noteExecuted(execution, true))
  }

  #isCurrent(): boolean {
    return this.pallet.offchain.get(BLOCK_KEY, u32) === this.pallet.system.blockNumber()
  }

  #add(entry: TraceEntry): void {
    if (!this.#isCurrent()) this.clear()
    this.pallet.offchain.append(ENTRIES_KEY, bytes, encode(TraceEntry, entry))
  }
}
