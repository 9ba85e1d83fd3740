/** System as of Polkadot SDK stable2506. Its checks have weights, and a refused upgrade uses its authorization up. */
import { systemParts } from '..'
import { errorOf, hashOf, invalid, U64_MAX, type Weight } from '../../../../core'
import {
  type BenchmarksLike,
  call,
  type Extension,
  FRAME_2506,
  ownCall,
  priced,
  type UnsignedValidator,
} from '../../../../runtime'
import type { NonceRules } from '../check-nonce'
import { ensureAuthorized, ensureIsSuccessor } from '../code'
import { DEFAULT_CONFIG, type SystemConfig } from '../config'
import type { SystemContext } from '../declaration'
import { declared } from './declaration'
import { EXTENSION_WEIGHTS, WEIGHTS } from './weights'

export interface Config extends SystemConfig {
  readonly extensionWeights: BenchmarksLike<typeof EXTENSION_WEIGHTS>
}

const weighing = (extension: Extension, weight: () => Weight): Extension => ({ ...extension, weight })

export const System = declared.implement((pallet, given: Partial<Config> = {}) => {
  const config = { ...DEFAULT_CONFIG, weights: WEIGHTS, extensionWeights: EXTENSION_WEIGHTS, ...given }
  const earlier = systemParts(pallet as SystemContext, config, FRAME_2506, 'as proof')
  const { storage, emit } = pallet
  const weights = priced(config.extensionWeights, config.dbWeight)
  const checks = earlier.provides.extensions

  const extensions = {
    checkNonZeroSender: weighing(checks.checkNonZeroSender, weights.checkNonZeroSender),
    checkSpecVersion: weighing(checks.checkSpecVersion, weights.checkSpecVersion),
    checkTxVersion: weighing(checks.checkTxVersion, weights.checkTxVersion),
    checkGenesis: weighing(checks.checkGenesis, weights.checkGenesis),
    checkMortality: {
      ...checks.checkMortality,
      weight: (_call, era) => (era ? weights.checkMortal() : weights.checkImmortal()),
    },
    checkNonce: weighing(checks.checkNonce, weights.checkNonce),
    checkWeight: weighing(checks.checkWeight, weights.checkWeight),
  } satisfies Record<string, Extension>

  const { applyAuthorizedUpgrade } = earlier.calls
  const calls = {
    ...earlier.calls,
    applyAuthorizedUpgrade: call(applyAuthorizedUpgrade, (origin, args) => {
      const { codeHash, checkVersion } = ensureAuthorized(pallet, args.code)
      const error = checkVersion ? errorOf(() => ensureIsSuccessor(pallet, args.code)) : undefined
      if (!error) return applyAuthorizedUpgrade.handler(origin, args)
      storage.AuthorizedUpgrade.remove()
      emit('RejectedInvalidAuthorizedUpgrade', { codeHash, error })
      return { paysFee: 'No' }
    }),
  }

  const unsigned: UnsignedValidator = {
    validate(candidate) {
      const own = ownCall(pallet, calls, candidate)
      if (own?.name !== 'applyAuthorizedUpgrade') return invalid('Call')
      if (errorOf(() => ensureAuthorized(pallet, own.args.code))) return invalid('Call')
      return { priority: U64_MAX, provides: [hashOf(own.args.code)] }
    },
  }

  return {
    ...earlier,
    calls,
    unsigned,
    provides: {
      ...earlier.provides,
      standardExtensions: Object.values<Extension>(extensions),
      extensions: { ...checks, ...extensions },
      checkNonceWith: (rules: NonceRules) => weighing(earlier.provides.checkNonceWith(rules), weights.checkNonce),
    },
  }
})
