import { type Call, invalid, u32 } from '../../../core'
import { type BenchmarksLike, constant, type Guard, isRoot, refusingNegatives } from '../../../runtime'
import type { AssetCalls } from '../../frame/assets'
import type { UnixTime } from '../../frame/timestamp'
import { keychainCalls } from './calls'
import { declared, type KeychainContext } from './declaration'
import { keychainApis } from './endpoints'
import { Keys } from './keys'
import { KeyLimits, type SpendingLimits } from './limits'
import { REFUSALS } from './refusals'
import { Scopes } from './scopes'
import { accessKeyIn, KEYCHAIN_SIGNATURES } from './signatures'
import { MAX_LIMITS, MAX_RECIPIENTS, MAX_SELECTORS, MAX_TARGETS } from './types'
import { WEIGHTS } from './weights'

export interface AccountKeychainConfig {
  readonly time: UnixTime
  readonly assetCalls: AssetCalls
  /** The calls that hand the account's power to somebody else, such as adding a proxy. No access key makes them. */
  needsMainKey(call: Call): boolean
  /** The calls that move value where no limit counts it, such as the native token's. No key with limits makes them. */
  escapesLimits(call: Call): boolean
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export { type AccessKey, p256Key, secp256k1Key, webAuthnKey } from './access-keys'
export type { SpendingLimits } from './limits'

function keychainGuard(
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

export const AccountKeychain = declared.implement((pallet, config: AccountKeychainConfig) => {
  const keys = new Keys(pallet, config.time)
  const scopes = new Scopes(pallet, config.assetCalls)
  const limits: SpendingLimits = new KeyLimits(pallet, keys)

  return {
    calls: keychainCalls(pallet, keys, scopes, pallet.weigh(config.weights ?? WEIGHTS)),
    signatures: KEYCHAIN_SIGNATURES,
    guard: keychainGuard(pallet, config, keys, scopes),
    constants: {
      MaxLimits: constant(u32, MAX_LIMITS, 'The most limits that a key is authorized with.'),
      MaxTargets: constant(u32, MAX_TARGETS, 'The most targets in a key’s scope.'),
      MaxSelectors: constant(u32, MAX_SELECTORS, 'The most calls that are listed for a target.'),
      MaxRecipients: constant(u32, MAX_RECIPIENTS, 'The most recipients that are listed for a call.'),
    },
    hooks: {
      tryState() {
        if (pallet.storage.CurrentSender.has()) throw new Error('a sender is noted outside a transaction')
        for (const { remaining, max } of pallet.storage.SpendingLimits.values()) {
          if (remaining > max) throw new Error('more remains of a limit than its maximum')
        }
      },
    },
    runtimeApis: keychainApis(pallet, keys),
    provides: { limits: refusingNegatives('limits', limits) },
  }
})
