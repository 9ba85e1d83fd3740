import type { Configs } from '../../../../runtime'
import { configs as withoutRelay } from '../../release-2.0/configs'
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
