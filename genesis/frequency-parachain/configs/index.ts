import type { Configs } from '../../../runtime'
import { configs as withoutRelay } from '../../frequency-v2/configs'
import type { FrequencyParachainLayout } from '../layout'
import { collation } from './collation'
import { foreignAssets } from './foreign-assets'
import { messaging } from './messaging'
import { xcm } from './xcm'

export const configs: Configs<FrequencyParachainLayout> = {
  ...withoutRelay,
  ...collation,
  ...messaging,
  ...foreignAssets,
  ...xcm,
}
