import { createChain, frequencyV2 } from '../../../../..'
import { utf8 } from '../../../../../core'
import type { MsaConfig, Profile } from '../../../../../pallets/frequency/msa/release-2.0'
import type { FrequencyV2 } from '../../../../support/frequency-v2'

/** Frequency v2, with some of Msa's config replaced. */
export function frequencyWith(changes: Partial<MsaConfig>): Promise<FrequencyV2> {
  const { settings } = frequencyV2
  const Msa = (pallets) => ({ ...(settings.pallets.Msa?.(pallets) as MsaConfig), ...changes })
  return createChain({ ...frequencyV2, settings: { ...settings, pallets: { ...settings.pallets, Msa } } })
}

interface ProfileText {
  readonly name?: string
  readonly names?: Record<string, string>
  readonly logo?: string
  readonly logos?: Record<string, string>
}

export function profile({ name = 'Harbour', names = {}, logo = '', logos = {} }: ProfileText = {}): Profile {
  const byLocale = (texts: Record<string, string>) =>
    new Map(Object.entries(texts).map(([locale, text]) => [locale, utf8(text)]))
  return {
    defaultName: utf8(name),
    localizedNames: byLocale(names),
    defaultLogo_250_100PngCid: utf8(logo),
    localizedLogo_250_100PngCids: byLocale(logos),
  }
}
