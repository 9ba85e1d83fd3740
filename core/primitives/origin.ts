import { scoped, type Value, variants } from '../codec'
import { AccountId } from './account'
import type { Call } from './dispatch'

/** Who a call comes from: System's root, an account or nobody, or whatever another pallet declares. */
export interface Origin<Pallet extends string = string, V = unknown> {
  readonly pallet: Pallet
  readonly value: V
  /** Narrows which calls it may make, beyond the runtime's own filter. It is not encoded. */
  readonly filter?: (call: Call) => boolean
}
export const Origin = scoped<Origin>('OriginCaller')

export const RawOrigin = variants('frame_support::dispatch::RawOrigin', { Root: null, Signed: AccountId, None: null })
export type RawOrigin = Value<typeof RawOrigin>
export type SystemOrigin = Origin<'System', RawOrigin>

export const ROOT: SystemOrigin = { pallet: 'System', value: { type: 'Root' } }
export const NONE: SystemOrigin = { pallet: 'System', value: { type: 'None' } }

export function signed(who: AccountId): SystemOrigin {
  return { pallet: 'System', value: { type: 'Signed', value: who } }
}
