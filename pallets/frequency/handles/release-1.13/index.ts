import type { HandlesConfig } from '../config'
import { declared } from '../declaration'
import { handlesApis } from '../endpoints'
import { handlesParts } from '../parts'
import { HandleRegistry } from '../registry'
import type { Alphabet } from '../text/alphabet'
import { WEIGHTS } from './weights'

export const WITH_GENERAL_PUNCTUATION: Alphabet = { punctuation: [0x200c, 0x206f], blanks: /\p{White_Space}/u }

export const Handles = declared.implement((pallet, config: HandlesConfig) => {
  const handles = new HandleRegistry(pallet, config, WITH_GENERAL_PUNCTUATION)
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  return { ...handlesParts(pallet, config, weights, handles), runtimeApis: handlesApis(handles, 2, {}) }
})
