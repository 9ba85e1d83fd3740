import { AccountId, Balance, bool, struct, ZERO_HASH } from '../../../core'
import { apiMethod } from '../../../runtime'
import type { KeychainContext } from './declaration'
import type { Keys } from './keys'
import { limitAt } from './limits'
import {
  BLANK_KEY,
  CallScopes,
  KeyId,
  MODULE,
  NO_ALLOWANCE,
  Seconds,
  SignatureType,
  type SpendingLimit,
  Token,
} from './types'

const KeyInfo = struct(`${MODULE}::KeyInfo`, {
  signatureType: SignatureType,
  keyId: KeyId,
  expiry: Seconds,
  enforceLimits: bool,
  isRevoked: bool,
})
const RemainingLimit = struct(`${MODULE}::RemainingLimit`, { remaining: Balance, periodEnd: Seconds })
const AllowedCalls = struct(`${MODULE}::AllowedCalls`, { isScoped: bool, scopes: CallScopes })

export function keychainApis({ storage }: KeychainContext, keys: Keys) {
  const ofKey = { account: AccountId, keyId: KeyId }
  const ofLimit = { ...ofKey, token: Token }

  function currentLimit(account: AccountId, keyId: KeyId, token: number): SpendingLimit {
    if (!keys.isActive(account, keyId)) return NO_ALLOWANCE
    return limitAt(storage.SpendingLimits.get(account, keyId, token), keys.now())
  }

  const methods = {
    getKey: apiMethod(
      { doc: 'An access key. One that is unknown or revoked has the id zero.', args: ofKey, returns: KeyInfo },
      ({ account, keyId }) => {
        const key = storage.Keys.get(account, keyId)
        return { ...(key ?? BLANK_KEY), keyId: key && !key.isRevoked ? keyId : ZERO_HASH }
      },
    ),
    getRemainingLimit: apiMethod(
      { doc: 'What is left of a limit now. Zero for a key that cannot be used.', args: ofLimit, returns: Balance },
      ({ account, keyId, token }) => currentLimit(account, keyId, token).remaining,
    ),
    getRemainingLimitWithPeriod: apiMethod(
      {
        doc: 'The same, with the end of the period. A one-time limit ends at zero.',
        args: ofLimit,
        returns: RemainingLimit,
      },
      ({ account, keyId, token }) => {
        const { remaining, periodEnd } = currentLimit(account, keyId, token)
        return { remaining, periodEnd }
      },
    ),
    getAllowedCalls: apiMethod(
      { doc: 'A key’s scope. A key that cannot be used is scoped to nothing.', args: ofKey, returns: AllowedCalls },
      ({ account, keyId }) => {
        const isUsable = keyId === ZERO_HASH || keys.isActive(account, keyId)
        const scopes = isUsable ? storage.KeyScopes.get(account, keyId) : []
        return { isScoped: scopes !== undefined, scopes: scopes ?? [] }
      },
    ),
    getTransactionKey: apiMethod(
      {
        doc: 'The access key of the running transaction. Zero for a main key, and between transactions.',
        returns: KeyId,
      },
      () => keys.signing()?.[1] ?? ZERO_HASH,
    ),
  }
  return { AccountKeychainApi: { version: 1, doc: 'Access keys and their restrictions.', methods } }
}
