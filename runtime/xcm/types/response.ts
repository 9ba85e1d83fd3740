import {
  boundedBytes,
  boundedVec,
  compact,
  type FieldValues,
  option,
  struct,
  tuple,
  type Type,
  u32,
  u64,
  type Value,
  variants,
  Weight,
} from '../../../core'
import { type Assets, ASSETS_V3, ASSETS_V4, ASSETS_V5 } from './asset'
import { XcmError, XcmErrorV3 } from './error'
import { type Location, LOCATIONS_V3, LOCATIONS_V4, LOCATIONS_V5 } from './location'

export const MAX_DISPATCH_ERROR_LENGTH = 128
export const MAX_PALLET_NAME_LENGTH = 48
export const MAX_PALLETS_INFO = 64

/** How the last `Transact` ended. An error is an encoded `DispatchError`. */
export const MaybeErrorCode = variants('xcm::v3::MaybeErrorCode', {
  Success: null,
  Error: boundedBytes(MAX_DISPATCH_ERROR_LENGTH),
  TruncatedError: boundedBytes(MAX_DISPATCH_ERROR_LENGTH),
})
export type MaybeErrorCode = Value<typeof MaybeErrorCode>

const PALLET_INFO = {
  index: compact(u32),
  name: boundedBytes(MAX_PALLET_NAME_LENGTH),
  moduleName: boundedBytes(MAX_PALLET_NAME_LENGTH),
  major: compact(u32),
  minor: compact(u32),
  patch: compact(u32),
}
export type PalletInfo = FieldValues<typeof PALLET_INFO>

/** The last instruction that failed and why, or undefined if none did. */
export type ExecutionResult = readonly [index: number, error: XcmError] | undefined

export type XcmResponse<Id = Location> =
  | { readonly type: 'Null' }
  | { readonly type: 'Assets'; readonly value: Assets<Id> }
  | { readonly type: 'ExecutionResult'; readonly value: ExecutionResult }
  | { readonly type: 'Version'; readonly value: number }
  | { readonly type: 'PalletsInfo'; readonly value: readonly PalletInfo[] }
  | { readonly type: 'DispatchResult'; readonly value: MaybeErrorCode }

/** Where a report goes, and what its `QueryResponse` is to say. */
export interface QueryResponseInfo {
  readonly destination: Location
  readonly queryId: bigint
  readonly maxWeight: Weight
}

export interface ResponseTypes<Id> {
  readonly ExecutionResult: Type<ExecutionResult>
  readonly XcmResponse: Type<XcmResponse<Id>>
  readonly QueryResponseInfo: Type<QueryResponseInfo>
}

function responseTypes<Id>(
  module: string,
  destination: Type<Location>,
  assets: Type<Assets<Id>>,
  error: Type<XcmError>,
): ResponseTypes<Id> {
  const ExecutionResult = option(tuple(u32, error))
  return {
    ExecutionResult,
    XcmResponse: variants(`${module}::Response`, {
      Null: null,
      Assets: assets,
      ExecutionResult,
      Version: u32,
      PalletsInfo: boundedVec(struct(`${module}::PalletInfo`, PALLET_INFO), MAX_PALLETS_INFO),
      DispatchResult: MaybeErrorCode,
    }),
    QueryResponseInfo: struct(`${module}::QueryResponseInfo`, {
      destination,
      queryId: compact(u64),
      maxWeight: Weight,
    }),
  }
}

export const RESPONSES_V3 = responseTypes('xcm::v3', LOCATIONS_V3.Location, ASSETS_V3.Assets, XcmErrorV3)
export const RESPONSES_V4 = responseTypes('staging_xcm::v4', LOCATIONS_V4.Location, ASSETS_V4.Assets, XcmErrorV3)
export const RESPONSES_V5 = responseTypes('staging_xcm::v5', LOCATIONS_V5.Location, ASSETS_V5.Assets, XcmError)

export const { ExecutionResult, XcmResponse, QueryResponseInfo } = RESPONSES_V5
