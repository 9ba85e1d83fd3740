import type { Configs } from '../../../runtime'
import type { FrequencyLayout } from '../layout'
import { frame } from './frame'
import { governance } from './governance'
import { msa } from './msa'
import { schemas } from './schemas'

export const configs: Configs<FrequencyLayout> = { ...frame, ...governance, ...msa, ...schemas }
