import {
  enumeration,
  struct,
  type Type,
  u64,
  u8,
  type Value,
  variants,
  type VariantValues,
  Weight,
} from '../../../core'

/** The errors that the specification numbers, which are the only ones that convert to an older version. */
const SPECIFIED_ERRORS = {
  Overflow: null,
  Unimplemented: null,
  UntrustedReserveLocation: null,
  UntrustedTeleportLocation: null,
  LocationFull: null,
  LocationNotInvertible: null,
  BadOrigin: null,
  InvalidLocation: null,
  AssetNotFound: null,
  FailedToTransactAsset: null,
  NotWithdrawable: null,
  LocationCannotHold: null,
  ExceedsMaxMessageSize: null,
  DestinationUnsupported: null,
  Transport: null,
  Unroutable: null,
  UnknownClaim: null,
  FailedToDecode: null,
  MaxWeightInvalid: null,
  NotHoldingFees: null,
  TooExpensive: null,
  Trap: u64,
  ExpectationFalse: null,
  PalletNotFound: null,
  NameMismatch: null,
  VersionIncompatible: null,
  HoldingWouldOverflow: null,
  ExportError: null,
  ReanchorFailed: null,
  NoDeal: null,
  FeesNotMet: null,
  LockError: null,
  NoPermission: null,
  Unanchored: null,
  NotDepositable: null,
}

export const EXECUTOR_ERRORS = {
  UnhandledXcmVersion: null,
  WeightLimitReached: Weight,
  Barrier: null,
  WeightNotComputable: null,
  ExceedsStackLimit: null,
}

const ERRORS = { ...SPECIFIED_ERRORS, TooManyAssets: null, ...EXECUTOR_ERRORS }

/** `TooManyAssets` exists in version 5 only. */
export type XcmError = VariantValues<typeof ERRORS>
export const XcmError: Type<XcmError> = variants('xcm::v5::traits::Error', ERRORS)
export const XCM_ERROR_NAMES = Object.keys(ERRORS)
export const XcmErrorV3: Type<XcmError> = variants('xcm::v3::traits::Error', {
  ...SPECIFIED_ERRORS,
  ...EXECUTOR_ERRORS,
})

/** `index` counts within the message, error handler or appendix that was running. */
export interface InstructionError {
  readonly index: number
  readonly error: XcmError
}
export const InstructionError: Type<InstructionError> = struct('staging_xcm::v5::traits::InstructionError', {
  index: u8,
  error: XcmError,
})

/** An `Incomplete` message keeps what it did before it failed. One that ends in `Error` never started. */
export const XcmOutcome = variants('staging_xcm::v5::traits::Outcome', {
  Complete: { used: Weight },
  Incomplete: { used: Weight, error: InstructionError },
  Error: InstructionError,
})
export type XcmOutcome = Value<typeof XcmOutcome>

export const SendError = enumeration('xcm::v3::traits::SendError', [
  'NotApplicable',
  'Transport',
  'Unroutable',
  'DestinationUnsupported',
  'ExceedsMaxMessageSize',
  'MissingArgument',
  'Fees',
])
export type SendError = Value<typeof SendError>
