/** The part of a pallet that no config changes. */
import type { Payload, PayloadValue, StorageDeclaration, Type } from '../../core'

export interface EventDeclaration<P extends Payload = Payload> {
  readonly doc: string
  readonly payload: P
}

export function event(doc: string): EventDeclaration<null>
export function event<const P extends Payload>(doc: string, payload: P): EventDeclaration<P>
export function event(doc: string, payload: Payload = null): EventDeclaration {
  return { doc, payload }
}

export type EventData<E> = E extends EventDeclaration<infer P> ? (P extends null ? undefined : PayloadValue<P>) : never

/** An error that needs more than its doc. */
export interface ErrorDeclaration {
  readonly doc: string
  /** One more than the previous error's unless given. */
  readonly index?: number
  /** Up to three, each a `u8` or an enumeration. A failure names their values in order: `Pallet.Error(2, Barrier)`. */
  readonly fields?: Readonly<Record<string, Type<number> | Type<string>>>
}

/** Events, errors and reasons take their indices from their order. */
export interface Declaration {
  readonly doc: string
  /** The Rust module that the metadata's types are named after. `pallet_` and the pallet's name unless given. */
  readonly module?: string
  readonly storageVersion?: number
  readonly storage?: Readonly<Record<string, StorageDeclaration>>
  readonly events?: Readonly<Record<string, EventDeclaration>>
  /** Each error's doc. */
  readonly errors?: Readonly<Record<string, string | ErrorDeclaration>>
  /** The origins that the pallet can dispatch calls from. */
  readonly origin?: Type
  readonly holdReasons?: readonly string[]
  readonly freezeReasons?: readonly string[]
}
