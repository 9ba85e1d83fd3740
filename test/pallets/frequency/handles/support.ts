import { createChain, frequencyV1 } from '../../../..'
import type { HandlesConfig } from '../../../../pallets/frequency/handles/config'
import type { Frequency } from '../../../support'

/** How two bases' suffixes begin, from Frequency's own tests. */
export const ABCDEFG = [23, 65, 16, 53, 25, 75, 29, 26, 10, 87]
export const GFEDCBA = [64, 95, 99, 87, 44, 74, 20, 93, 43, 46]

/** Frequency, with some of Handles' config replaced. */
export function frequencyWith(changes: Partial<HandlesConfig>): Promise<Frequency> {
  const { settings } = frequencyV1
  const Handles = (pallets) => ({ ...(settings.pallets.Handles?.(pallets) as HandlesConfig), ...changes })
  return createChain({ ...frequencyV1, settings: { ...settings, pallets: { ...settings.pallets, Handles } } })
}
