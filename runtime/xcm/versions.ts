/**
 * Conversions between versions. A value is written alike in all of them but for a few variants, and no two enums of
 * XCM share those variants' names. So a conversion is a walk over the value, with a rule for each such name.
 */
import {
  type Hex,
  isBytes,
  isRecord,
  mapValues,
  U64_MAX,
  type Variant,
  weight,
  type Weight,
  ZERO_HASH,
  ZERO_WEIGHT,
} from '../../core'
import {
  type Asset,
  type Assets,
  type Location,
  OLDEST_XCM_VERSION,
  type Operand,
  type Versioned,
  type VersionedAsset,
  type VersionedAssetId,
  type VersionedAssets,
  type VersionedLocation,
  type VersionedResponse,
  type VersionedXcm,
  type Xcm,
  XCM_VERSION,
  type XcmResponse,
} from './types'
import { EXECUTOR_ERRORS } from './types/error'

/** Gives the variant as the other version has it, or undefined if that version cannot say it. */
type Rule = (value: never) => Variant | undefined
type Rules = Readonly<Record<string, Rule>>

const refuse: Rule = () => undefined
const byGenesis =
  (value: Hex): Rule =>
  () => ({ type: 'ByGenesis', value })

type OlderTransact = Omit<Operand<'Transact'>, 'fallbackMaxWeight'> & { readonly requireWeightAtMost: Weight }

const FROM_3_TO_4: Rules = { Abstract: refuse }

const FROM_4_TO_5: Rules = {
  Westend: byGenesis('0xe143f23803ac50e8f6f8e62695d1ce9e4e1d68aa36c1cd2cfd15340213f3423e'),
  Rococo: byGenesis('0x6408de7737c59c238890533af25896a2c20608d8b380bb01029acb392781063e'),
  Wococo: byGenesis(ZERO_HASH),
  Transact: ({ originKind, requireWeightAtMost, call }: OlderTransact) => ({
    type: 'Transact',
    value: { originKind, fallbackMaxWeight: requireWeightAtMost, call },
  }),
}

const FROM_5_TO_4: Rules = {
  PayFees: refuse,
  InitiateTransfer: refuse,
  ExecuteWithOrigin: refuse,
  SetHints: refuse,
  TooManyAssets: refuse,
  ...mapValues(EXECUTOR_ERRORS, () => refuse),
  Transact({ originKind, fallbackMaxWeight = weight(U64_MAX, U64_MAX), call }: Operand<'Transact'>) {
    // Rust weighs the call if it can decode it. To the sender another chain's call is `()`, which has no bytes.
    const requireWeightAtMost = call.length === 0 ? ZERO_WEIGHT : fallbackMaxWeight
    return { type: 'Transact', value: { originKind, requireWeightAtMost, call } }
  },
}

function rewrite(whole: unknown, rules: Rules): unknown {
  let isRefused = false
  const walk = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(walk)
    if (!isRecord(value) || isBytes(value)) return value
    const rule = rules[value.type as string]
    if (!rule) return mapValues(value, walk)
    const variant = rule(value.value as never)
    isRefused ||= variant === undefined
    return variant
  }
  const rewritten = walk(whole)
  return isRefused ? undefined : rewritten
}

/** Every value of version 4 is one of version 3 as it stands. */
function rulesBetween(from: number, to: number): Rules | undefined {
  if (from < to) return { ...(from === 3 && FROM_3_TO_4), ...(to === 5 && FROM_4_TO_5) }
  return from === 5 && to < 5 ? FROM_5_TO_4 : undefined
}

function convert(versioned: Versioned, version: number): Versioned | undefined {
  if (version < OLDEST_XCM_VERSION || version > XCM_VERSION) return undefined
  const rules = rulesBetween(versionOf(versioned), version)
  const value = rules ? rewrite(versioned.value, rules) : versioned.value
  return value === undefined ? undefined : ({ type: `V${version}`, value } as Versioned)
}

export function versionOf({ type }: Versioned): number {
  return Number(type.slice(1))
}

/** Marks a value of the latest version as such. */
export function latest<T>(value: T): { readonly type: 'V5'; readonly value: T } {
  return { type: 'V5', value }
}

/** The same value in another version. Undefined if that version is unknown, or cannot say it. */
export const toVersion = convert as {
  (location: VersionedLocation, version: number): VersionedLocation | undefined
  (id: VersionedAssetId, version: number): VersionedAssetId | undefined
  (assets: VersionedAssets, version: number): VersionedAssets | undefined
  (response: VersionedResponse, version: number): VersionedResponse | undefined
  (message: VersionedXcm, version: number): VersionedXcm | undefined
}

/** The bare value in the latest version. Undefined if it names an abstract asset, which only version 3 can. */
export const toLatest = ((versioned: Versioned) => convert(versioned, XCM_VERSION)?.value) as {
  (location: VersionedLocation): Location
  (id: VersionedAssetId): Location | undefined
  (asset: VersionedAsset): Asset | undefined
  (assets: VersionedAssets): Assets | undefined
  (response: VersionedResponse): XcmResponse | undefined
  (message: VersionedXcm): Xcm | undefined
}
