import type { Configs } from '../../../runtime'
import type { RelayLayout } from '../layout'
import { frame } from './frame'
import { inclusion } from './inclusion'
import { messaging } from './messaging'
import { paras } from './paras'
import { registration } from './registration'
import { xcm } from './xcm'

export const configs: Configs<RelayLayout> = {
  ...frame,
  ...paras,
  ...inclusion,
  ...messaging,
  ...registration,
  ...xcm,
}
