/** The custom codes that the pallet refuses a transaction with, by the error that each stands for. */
export const REFUSALS = {
  KeyNotFound: 0,
  KeyAlreadyRevoked: 1,
  KeyExpired: 2,
  SignatureTypeMismatch: 3,
  SpendingLimitExceeded: 4,
} as const
