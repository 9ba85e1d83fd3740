import type { Configs } from '../../../runtime'
import type { ParachainLayout } from '../layout'
import { assets } from './assets'
import { frame } from './frame'
import { messaging } from './messaging'

export const configs: Configs<ParachainLayout> = {
  ...frame,
  ...assets,
  ...messaging,
}
