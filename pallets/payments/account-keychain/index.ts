import { u32 } from '../../../core'
import { constant, refusingNegatives } from '../../../runtime'
import { keychainCalls } from './calls'
import type { AccountKeychainConfig } from './config'
import { declared } from './declaration'
import { keychainApis } from './endpoints'
import { keychainGuard } from './guard'
import type { SpendingLimits } from './interfaces'
import { Keys } from './keys'
import { KeyLimits } from './limits'
import { Scopes } from './scopes'
import { KEYCHAIN_SIGNATURES } from './signatures'
import { MAX_LIMITS, MAX_RECIPIENTS, MAX_SELECTORS, MAX_TARGETS } from './types'
import { WEIGHTS } from './weights'

export { type AccessKey, p256Key, secp256k1Key, webAuthnKey } from './access-keys'
export type * from './interfaces'
export type { AccountKeychainConfig }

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
