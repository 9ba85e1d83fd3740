import { definePallet } from '../../../../runtime'
import type { TimeReleaseConfig } from '../config'
import { common } from '../declaration'
import { timeReleaseParts } from '../parts'
import { WEIGHTS } from './weights'

export const TimeRelease = definePallet('TimeRelease', common).implement((pallet, config: TimeReleaseConfig) =>
  timeReleaseParts(pallet, config, pallet.weigh(config.weights ?? WEIGHTS)),
)
