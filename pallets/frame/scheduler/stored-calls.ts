import { Call, CodecError, type Type } from '../../../core'
import type { RuntimeServices } from '../../../runtime'
import type { Preimages } from '../preimage'
import { type BoundedCall, MAX_INLINE_LENGTH } from './types'

/** What FRAME assumes of a preimage whose length was not recorded. */
const LEGACY_LENGTH = 1_000_000

/** FRAME ignores what follows a stored call, as after an upgrade that drops an argument. */
const LeadingCall: Type<Call> = {
  ...Call,
  read(reader) {
    const call = Call.read(reader)
    reader.view(reader.remaining)
    return call
  },
}

/** The most bytes that reading a call takes from the preimages. Undefined if it needs none. */
export function lookupLength({ type, value }: BoundedCall): number | undefined {
  if (type === 'Inline') return undefined
  return type === 'Lookup' ? value.len : LEGACY_LENGTH
}

/** Keeps short calls in the task, and long ones as preimages. */
export class StoredCalls {
  constructor(
    private readonly runtime: RuntimeServices,
    private readonly preimages: Preimages,
  ) {}

  store(call: Call): BoundedCall {
    const bytes = this.runtime.encode(Call, call)
    if (bytes.length <= MAX_INLINE_LENGTH) return { type: 'Inline', value: bytes }
    return { type: 'Lookup', value: { hash: this.preimages.note(bytes), len: bytes.length } }
  }

  /** Undefined if the call is missing or does not decode. `fetched` is how many bytes came from the preimages. */
  read({ type, value }: BoundedCall): { call: Call; fetched: number | undefined } | undefined {
    const bytes =
      type === 'Inline' ? value : this.preimages.fetch(value.hash, type === 'Lookup' ? value.len : undefined)
    if (!bytes) return undefined
    try {
      return { call: this.runtime.decode(LeadingCall, bytes), fetched: type === 'Inline' ? undefined : bytes.length }
    } catch (error) {
      if (error instanceof CodecError) return undefined
      throw error
    }
  }

  retain({ type, value }: BoundedCall): void {
    if (type !== 'Inline') this.preimages.request(value.hash)
  }

  release({ type, value }: BoundedCall): void {
    if (type !== 'Inline') this.preimages.unrequest(value.hash)
  }
}
