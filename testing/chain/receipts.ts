import { type Applied, type Call, type Event, isRecord } from '../../core'
import type { StoredBlock } from '../../node/store'
import type { Layout } from '../../runtime'
import type { BlockId, Emitted, ErrorIn, Receipt } from './types'

/** Adds `event` where it does not show when the result is printed or compared. */
export function withEvents<L extends Layout, T extends object>(result: T, events: readonly Event[]): T & Emitted<L> {
  const nameOf = ({ pallet, name }: Event): string => `${pallet}.${name}`
  const event = (wanted: string): unknown => {
    const found = events.find((each) => nameOf(each) === wanted)
    if (found) return found.data
    const failure = 'error' in result && result.error ? `the call failed with ${String(result.error)}, and ` : ''
    throw new Error(`no ${wanted} event: ${failure}the events are ${events.map(nameOf).join(', ') || 'none'}`)
  }
  return Object.defineProperty({ ...result, events }, 'event', { value: event }) as T & Emitted<L>
}

/** Adds `call` in the same way, also to the error of a refused transaction. */
export function withCall<T>(result: T, call: Call): T & { readonly call: Call } {
  if (isRecord(result)) Reflect.defineProperty(result, 'call', { value: call, configurable: true })
  return result as T & { readonly call: Call }
}

export function idOf({ header, hash }: StoredBlock): BlockId {
  return { number: header.number, hash }
}

export function receiptOf<L extends Layout, Extra extends object>(
  block: StoredBlock,
  blockEvents: readonly Event[],
  { outcome, events }: Applied,
  call: Call,
  extra: Extra,
): Receipt<L> & Extra {
  const error = outcome.error as ErrorIn<L> | undefined
  const receipt = { ...extra, block: idOf(block), error }
  return withCall(withEvents<L, typeof receipt>(receipt, blockEvents.slice(...events)), call)
}
