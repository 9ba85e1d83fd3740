/** The part of a pallet that no config changes. */
import type { Payload, PayloadValue, Type } from '../codec'
import type { StorageDeclaration } from '../storage'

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

/** Events, errors and reasons take their indices from their order. */
export interface Declaration {
  readonly doc: string
  /** The Rust module that the metadata's types are named after. `pallet_` and the pallet's name unless given. */
  readonly module?: string
  readonly storageVersion?: number
  readonly storage?: Readonly<Record<string, StorageDeclaration>>
  readonly events?: Readonly<Record<string, EventDeclaration>>
  /** Each error's doc. */
  readonly errors?: Readonly<Record<string, string>>
  /** The origins that the pallet can dispatch calls from. */
  readonly origin?: Type
  readonly holdReasons?: readonly string[]
  readonly freezeReasons?: readonly string[]
}
