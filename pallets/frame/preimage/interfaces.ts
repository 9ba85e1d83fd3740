import type { Hash } from '../../../core'

/** Rust's `QueryPreimage` and `StorePreimage`. A preimage stays while it has a request or a deposit. */
export interface Preimages {
  /** Stores bytes with no deposit, and requests them unless they are requested already. Fails with `Exhausted`. */
  note(bytes: Uint8Array): Hash
  /** The length, if it is given, must be right too. */
  fetch(hash: Hash, length?: number): Uint8Array | undefined
  request(hash: Hash): void
  /** It does nothing if there is no request. */
  unrequest(hash: Hash): void
}
