import {
  AccountId,
  alias,
  Balance,
  bool,
  boundedVec,
  enumeration,
  Hash,
  option,
  struct,
  text,
  u32,
  u64,
  type Value,
} from '../../../core'

export const MODULE = 'pallet_account_keychain'

export const MAX_LIMITS = 64
export const MAX_TARGETS = 64
export const MAX_SELECTORS = 64
export const MAX_RECIPIENTS = 64

/** The Blake2-256 hash of a compressed public key. Zero stands for the main key. */
export type KeyId = Hash
export const KeyId = alias('KeyId', Hash)

export const Token = alias('AssetId', u32)
export const Seconds = alias('Seconds', u64)

/** The last two are for main keys only. */
export const SignatureType = enumeration(`${MODULE}::SignatureType`, [
  'Secp256k1',
  'P256',
  'WebAuthn',
  'Ed25519',
  'Sr25519',
])
export type SignatureType = Value<typeof SignatureType>

export type AccessKeyType = 'Secp256k1' | 'P256' | 'WebAuthn'

export function isAccessKeyType(type: string): type is AccessKeyType {
  return type === 'Secp256k1' || type === 'P256' || type === 'WebAuthn'
}

/** A period of zero makes a one-time limit. */
const TokenLimit = struct(`${MODULE}::TokenLimit`, { token: Token, amount: Balance, period: Seconds })
export type TokenLimit = Value<typeof TokenLimit>

/** A pallet's name, with an asset if and only if it is the Assets pallet. */
export const Target = struct(`${MODULE}::Target`, { pallet: text, asset: option(Token) })
export type Target = Value<typeof Target>

/** A call's name. With no recipients, it may pay anybody. */
const SelectorRule = struct(`${MODULE}::SelectorRule`, {
  selector: text,
  recipients: boundedVec(AccountId, MAX_RECIPIENTS),
})
export type SelectorRule = Value<typeof SelectorRule>

/** With no rules, every call of the target is allowed. */
const CallScope = struct(`${MODULE}::CallScope`, {
  target: Target,
  selectorRules: boundedVec(SelectorRule, MAX_SELECTORS),
})
export type CallScope = Value<typeof CallScope>

export const CallScopes = boundedVec(CallScope, MAX_TARGETS)

export const KeyRestrictions = struct(`${MODULE}::KeyRestrictions`, {
  expiry: Seconds,
  enforceLimits: bool,
  limits: boundedVec(TokenLimit, MAX_LIMITS),
  allowAnyCalls: bool,
  allowedCalls: CallScopes,
})

export const AuthorizedKey = struct(`${MODULE}::AuthorizedKey`, {
  signatureType: SignatureType,
  expiry: Seconds,
  enforceLimits: bool,
  isRevoked: bool,
})
export type AuthorizedKey = Value<typeof AuthorizedKey>

export const BLANK_KEY: AuthorizedKey = {
  signatureType: 'Secp256k1',
  expiry: 0n,
  enforceLimits: false,
  isRevoked: false,
}

export const SpendingLimit = struct(`${MODULE}::SpendingLimit`, {
  remaining: Balance,
  max: Balance,
  period: Seconds,
  periodEnd: Seconds,
})
export type SpendingLimit = Value<typeof SpendingLimit>

export const NO_ALLOWANCE: SpendingLimit = { remaining: 0n, max: 0n, period: 0n, periodEnd: 0n }

/** With no key id, the main key has signed. */
export const Sender = struct(`${MODULE}::Sender`, { account: AccountId, keyId: option(KeyId) })
