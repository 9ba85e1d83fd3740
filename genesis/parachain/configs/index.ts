import type { Configs } from '../../../runtime'
import type { ParachainLayout } from '../layout'
import { assets } from './assets'
import { frame } from './frame'
import { messaging } from './messaging'

/** PolkadotXcm's is made for each runtime, by `xcmWith`. */
export const configs: Omit<Configs<ParachainLayout>, 'PolkadotXcm'> = {
  ...frame,
  ...assets,
  ...messaging,
}
