import { type AccountId, type Call, DispatchFailure, type Origin, type RawOrigin } from '../../core'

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
