import type { Benchmarks } from '../../../../runtime'
import type { HandlesConfig } from '../config'
import { declared } from '../declaration'
import { handlesApis } from '../endpoints'
import { handlesParts } from '../parts'
import { HandleRegistry } from '../registry'
import type { Alphabet } from '../text/alphabet'

/** As measured for Frequency v1.13.2. */
const WEIGHTS = {
  claimHandle: (bytes: number) => ({ time: 69_744_583 + 86_433 * bytes, proof: 4019, reads: 3, writes: 3 }),
  changeHandle: (bytes: number) => ({ time: 80_404_655 + 141_027 * bytes, proof: 4019, reads: 3, writes: 4 }),
  retireHandle: () => ({ time: 19_519_000, proof: 4019, reads: 2, writes: 2 }),
} satisfies Benchmarks

export const WITH_GENERAL_PUNCTUATION: Alphabet = { punctuation: [0x200c, 0x206f], blanks: /\p{White_Space}/u }

export const Handles = declared.implement((pallet, config: HandlesConfig) => {
  const handles = new HandleRegistry(pallet, config, WITH_GENERAL_PUNCTUATION)
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  return { ...handlesParts(pallet, config, weights, handles), runtimeApis: handlesApis(handles, 2, {}) }
})
