import { type AccountId, Balance, type Origin, ZERO_HASH } from '../../../core'
import { call, ensureSigned, type Weights } from '../../../runtime'
import type { KeychainContext } from './declaration'
import type { Keys } from './keys'
import { newLimit } from './limits'
import { areDistinct, countItems, isSameTarget, type Scopes } from './scopes'
import {
  BLANK_KEY,
  CallScopes,
  isAccessKeyType,
  KeyId,
  KeyRestrictions,
  MAX_TARGETS,
  SignatureType,
  Target,
  Token,
} from './types'
import type { WEIGHTS } from './weights'

export function keychainCalls(pallet: KeychainContext, keys: Keys, scopes: Scopes, weights: Weights<typeof WEIGHTS>) {
  const { storage, emit, ensure } = pallet

  /** A proxy, sudo or a scheduled call has the account's origin too, but not its signature. */
  function ensureMainKey(origin: Origin): AccountId {
    const account = ensureSigned(origin)
    const sender = storage.CurrentSender.get()
    ensure(sender?.account === account && sender.keyId === undefined, 'UnauthorizedCaller')
    return account
  }

  return {
    authorizeKey: call(
      {
        index: 0,
        doc: 'Lets another key sign for the caller, within these restrictions. Times are in seconds.',
        args: { keyId: KeyId, signatureType: SignatureType, config: KeyRestrictions },
        weight: ({ config }) => weights.authorizeKey(config.limits.length, countItems(config.allowedCalls)),
      },
      (origin, { keyId, signatureType, config }) => {
        const account = ensureMainKey(origin)
        const { expiry, enforceLimits, allowAnyCalls, allowedCalls } = config
        const limits = enforceLimits ? config.limits : []
        ensure(keyId !== ZERO_HASH, 'ZeroPublicKey')
        ensure(expiry > keys.now(), 'ExpiryInPast')
        const earlier = storage.Keys.get(account, keyId)
        ensure(!earlier, earlier?.isRevoked ? 'KeyAlreadyRevoked' : 'KeyAlreadyExists')
        ensure(isAccessKeyType(signatureType), 'InvalidSignatureType')
        ensure(areDistinct(limits.map(({ token }) => token)), 'InvalidSpendingLimit')
        ensure(!allowAnyCalls || allowedCalls.length === 0, 'InvalidCallScope')

        storage.Keys.set(account, keyId, { signatureType, expiry, enforceLimits, isRevoked: false })
        for (const limit of limits) storage.SpendingLimits.set(account, keyId, limit.token, newLimit(limit, keys.now()))
        if (!allowAnyCalls) storage.KeyScopes.set(account, keyId, scopes.checked(allowedCalls))
        emit('KeyAuthorized', { account, publicKey: keyId, signatureType, expiry })
      },
    ),
    revokeKey: call(
      { index: 1, doc: 'Ends an access key for good.', args: { keyId: KeyId }, weight: weights.revokeKey },
      (origin, { keyId }) => {
        const account = ensureMainKey(origin)
        ensure(storage.Keys.get(account, keyId)?.isRevoked === false, 'KeyNotFound')
        storage.Keys.set(account, keyId, { ...BLANK_KEY, isRevoked: true })
        storage.SpendingLimits.clear(account, keyId)
        storage.KeyScopes.remove(account, keyId)
        emit('KeyRevoked', { account, publicKey: keyId })
      },
    ),
    updateSpendingLimit: call(
      {
        index: 2,
        doc: 'Sets a limit and what remains of it, and keeps its period. A key that had no limits has them from now on.',
        args: { keyId: KeyId, token: Token, newLimit: Balance },
        weight: weights.updateSpendingLimit,
      },
      (origin, { keyId, token, newLimit: max }) => {
        const account = ensureMainKey(origin)
        storage.Keys.set(account, keyId, { ...keys.active(account, keyId), enforceLimits: true })
        storage.SpendingLimits.mutate(account, keyId, token, (limit) => ({ ...limit, remaining: max, max }))
        emit('SpendingLimitUpdated', { account, publicKey: keyId, token, newLimit: max })
      },
    ),
    setAllowedCalls: call(
      {
        index: 3,
        doc: 'Adds or replaces the scopes of these targets. A key that could make any call has only these from now on.',
        args: { keyId: KeyId, scopes: CallScopes },
        weight: (args) => weights.setAllowedCalls(countItems(args.scopes)),
      },
      (origin, { keyId, scopes: given }) => {
        const account = ensureMainKey(origin)
        keys.active(account, keyId)
        ensure(given.length > 0, 'InvalidCallScope')
        const all = [...(storage.KeyScopes.get(account, keyId) ?? [])]
        for (const scope of scopes.checked(given)) {
          const at = all.findIndex(({ target }) => isSameTarget(target, scope.target))
          all[at < 0 ? all.length : at] = scope
        }
        ensure(all.length <= MAX_TARGETS, 'InvalidCallScope')
        storage.KeyScopes.set(account, keyId, all)
      },
    ),
    removeAllowedCalls: call(
      {
        index: 4,
        doc: 'Takes a target out of a key’s scope. A key that can make any call stays as it is.',
        args: { keyId: KeyId, target: Target },
        weight: weights.removeAllowedCalls,
      },
      (origin, { keyId, target }) => {
        const account = ensureMainKey(origin)
        keys.active(account, keyId)
        const before = storage.KeyScopes.get(account, keyId)
        const after = before?.filter((scope) => !isSameTarget(scope.target, target))
        // A misspelled target must not pass for one that is now blocked.
        if (after?.length === before?.length) scopes.ensureIsTarget(target)
        storage.KeyScopes.set(account, keyId, after)
      },
    ),
  }
}
