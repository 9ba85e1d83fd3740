/** System as of Polkadot SDK stable2506. Its checks have weights, and a refused upgrade uses its authorization up. */
import { systemParts } from '..'
import { errorOf, U64_MAX } from '../../../../core'
import { type BenchmarksLike, FRAME_2506, priced } from '../../../../runtime'
import { ensureAuthorized, ensureIsSuccessor } from '../code'
import { DEFAULT_CONFIG, type SystemConfig } from '../config'
import { declared } from './declaration'
import { EXTENSION_WEIGHTS, WEIGHTS } from './weights'

export interface Config extends SystemConfig {
  readonly extensionWeights: BenchmarksLike<typeof EXTENSION_WEIGHTS>
}

export const System = declared.implement((pallet, given: Partial<Config> = {}) => {
  const config = { ...DEFAULT_CONFIG, weights: WEIGHTS, extensionWeights: EXTENSION_WEIGHTS, ...given }
  const weights = priced(config.extensionWeights, config.dbWeight)

  return systemParts(pallet, config, {
    frame: FRAME_2506,
    lengthRule: 'as proof',
    extensionWeights: {
      ...weights,
      checkMortality: (_call, era) => (era ? weights.checkMortal() : weights.checkImmortal()),
    },
    authorizedCode: {
      priority: U64_MAX,
      validate: (code) => ensureAuthorized(pallet, code),
      accepts(code) {
        const { codeHash, checkVersion } = ensureAuthorized(pallet, code)
        const error = checkVersion ? errorOf(() => ensureIsSuccessor(pallet, code)) : undefined
        if (error) pallet.emit('RejectedInvalidAuthorizedUpgrade', { codeHash, error })
        return !error
      },
    },
  })
})
