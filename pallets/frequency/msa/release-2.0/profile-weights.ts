import { type Outcome, subtractWeight, type Weight } from '../../../../core'
import type { MsaContext } from './declaration'
import type { Profile, ProfileLimits } from './profile'

export type ProfileWeight = (args: { readonly payload: Profile }) => Weight

export function byProfile(benchmark: (names: number, logos: number) => Weight): ProfileWeight {
  return ({ payload }) => benchmark(payload.localizedNames.size, payload.localizedLogo_250_100PngCids.size)
}

/** An update gives back a write for each logo by which the old profile fell short of the limit. */
export function refundLogos(
  { price }: MsaContext,
  { maxLocaleCount }: ProfileLimits,
  announced: Weight,
  dropped: number,
): Outcome {
  return { actualWeight: subtractWeight(announced, price({ writes: Math.max(maxLocaleCount - dropped, 0) })) }
}
