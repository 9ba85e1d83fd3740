import { scoped, type Value, variants } from '../codec'
import { AccountId } from './account'
import { type Call, DispatchFailure } from './dispatch'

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

/** Says whether an origin has some privilege. A pallet takes one in its config, where FRAME has `EnsureOrigin`. */
export type OriginCheck = (origin: Origin) => boolean

function rawOrigin(origin: Origin): RawOrigin | undefined {
  return origin.pallet === 'System' ? (origin.value as RawOrigin) : undefined
}

export const isRoot: OriginCheck = (origin) => rawOrigin(origin)?.type === 'Root'
export const isNone: OriginCheck = (origin) => rawOrigin(origin)?.type === 'None'

export function anyOf(...checks: readonly OriginCheck[]): OriginCheck {
  return (origin) => checks.some((check) => check(origin))
}

export function signerOf(origin: Origin): AccountId | undefined {
  const raw = rawOrigin(origin)
  return raw?.type === 'Signed' ? raw.value : undefined
}

export function badOrigin(): never {
  throw new DispatchFailure('BadOrigin')
}

export function ensureOrigin(origin: Origin, check: OriginCheck): void {
  if (!check(origin)) badOrigin()
}

export function ensureSigned(origin: Origin): AccountId {
  return signerOf(origin) ?? badOrigin()
}

export function ensureRoot(origin: Origin): void {
  ensureOrigin(origin, isRoot)
}

export function ensureNone(origin: Origin): void {
  ensureOrigin(origin, isNone)
}

/** The same origin, which may only make the calls that `allows` also lets through. */
export function withFilter(origin: Origin, allows: (call: Call) => boolean): Origin {
  const { filter } = origin
  return { ...origin, filter: filter ? (call) => filter(call) && allows(call) : allows }
}
