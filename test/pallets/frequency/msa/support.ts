import { createChain, frequencyV1 } from '../../../..'
import type { MsaConfig } from '../../../../pallets/frequency/msa/release-1.13'
import type { Frequency } from '../../../support'

/** Above every id that the development chain has given out. */
export const UNKNOWN_SCHEMA = 65_000

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index + 1)

/** Frequency, with some of Msa's config replaced. */
export function frequencyWith(changes: Partial<MsaConfig>): Promise<Frequency> {
  const { settings } = frequencyV1
  const Msa = (pallets) => ({ ...(settings.pallets.Msa?.(pallets) as MsaConfig), ...changes })
  return createChain({ ...frequencyV1, settings: { ...settings, pallets: { ...settings.pallets, Msa } } })
}
