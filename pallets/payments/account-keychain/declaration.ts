import { AccountId, Balance, blake2_128Concat, doubleMap, nMap, value } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import {
  AuthorizedKey,
  CallScopes,
  KeyId,
  NO_ALLOWANCE,
  Seconds,
  Sender,
  SignatureType,
  SpendingLimit,
  Token,
} from './types'

const byAccount = blake2_128Concat(AccountId)
const byKey = blake2_128Concat(KeyId)
const key = { account: AccountId, publicKey: KeyId }

export const declared = definePallet('AccountKeychain', {
  doc: 'Further keys that sign for an account, each with an expiry, spending limits and a scope of calls.',
  storage: {
    Keys: doubleMap(byAccount, byKey, AuthorizedKey, { doc: 'Each account’s access keys, also the revoked ones.' }),
    SpendingLimits: nMap([byAccount, byKey, blake2_128Concat(Token)], SpendingLimit, {
      default: NO_ALLOWANCE,
      doc: 'What a key may spend of a token. A new period shows here only after its first spend.',
    }),
    KeyScopes: doubleMap(byAccount, byKey, CallScopes, {
      doc: 'The calls that a key may make. With no entry it may make any, and with an empty list none.',
    }),
    CurrentSender: value(Sender, { doc: 'Who signed the running transaction. It is empty between transactions.' }),
  },
  events: {
    KeyAuthorized: event('An account has a new access key.', { ...key, signatureType: SignatureType, expiry: Seconds }),
    KeyRevoked: event('An access key has ended for good.', key),
    SpendingLimitUpdated: event('A key has a new limit for a token.', { ...key, token: Token, newLimit: Balance }),
    AccessKeySpend: event('A key used some of its limit.', {
      ...key,
      token: Token,
      amount: Balance,
      remainingLimit: Balance,
    }),
  },
  errors: {
    UnauthorizedCaller: 'Only a transaction that the account’s own main key has signed can do this.',
    KeyAlreadyExists: 'The account has this key already, even if it has expired.',
    KeyNotFound: 'The account has no such key.',
    KeyExpired: 'The key’s expiry has come.',
    SpendingLimitExceeded: 'The key may not spend that much, or the call moves value that no limit counts.',
    InvalidSpendingLimit: 'A token has two limits.',
    InvalidSignatureType: 'An access key is of the type Secp256k1, P256 or WebAuthn.',
    ZeroPublicKey: 'The key id zero stands for the main key.',
    ExpiryInPast: 'The expiry, in seconds since 1970, is not after this block’s time.',
    KeyAlreadyRevoked: 'The key was revoked, and cannot come back.',
    SignatureTypeMismatch: 'The key was authorized for another type of signature.',
    CallNotAllowed: 'The call is outside the key’s scope.',
    InvalidCallScope: 'The scopes are missing, too many or repeated, or name what no call can match.',
  },
})

export type KeychainContext = ContextOf<typeof declared>
