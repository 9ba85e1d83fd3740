import { invalid } from '../../../core'
import { type Guard, isRoot } from '../../../runtime'
import type { AccountKeychainConfig } from './config'
import type { KeychainContext } from './declaration'
import type { Keys } from './keys'
import { REFUSALS } from './refusals'
import type { Scopes } from './scopes'
import { accessKeyIn } from './signatures'

export function keychainGuard(
  { storage, ensure }: KeychainContext,
  config: AccountKeychainConfig,
  keys: Keys,
  scopes: Scopes,
): Guard {
  return {
    enter({ who, signature }) {
      const used = signature && accessKeyIn(signature)
      if (used) {
        const key = keys.find(who, used.keyId)
        if (typeof key === 'string') invalid(REFUSALS[key])
        if (key.signatureType !== used.signatureType) invalid(REFUSALS.SignatureTypeMismatch)
      }
      storage.CurrentSender.set({ account: who, keyId: used?.keyId })
    },
    screen(origin, call) {
      const key = keys.signing()
      if (!key) return
      const allowed = storage.KeyScopes.get(...key)
      ensure(!allowed || scopes.allow(allowed, call), 'CallNotAllowed')
      // Root could rewrite the key's own restrictions.
      ensure(!isRoot(origin) && !config.needsMainKey(call), 'UnauthorizedCaller')
      ensure(!keys.active(...key).enforceLimits || !config.escapesLimits(call), 'SpendingLimitExceeded')
    },
    leave: () => storage.CurrentSender.remove(),
  }
}
