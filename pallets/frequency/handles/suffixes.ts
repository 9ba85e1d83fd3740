import { decode, twox64, u64, utf8 } from '../../../core'
import type { HandlesConfig } from './config'
import { Pcg32 } from './pcg'

/**
 * The first `count` suffixes that a canonical base gives out, or all that it has. They are a Fisher-Yates shuffle of
 * the range, from the top down, which the base seeds.
 */
export function suffixesOf(
  canonical: string,
  { suffixMin, suffixMax }: Pick<HandlesConfig, 'suffixMin' | 'suffixMax'>,
  count: number,
): number[] {
  const random = new Pcg32(decode(u64, twox64(utf8(`${canonical}\0\0\0\0`))))
  const moved = new Map<number, number>()
  const suffixes: number[] = []
  for (let top = suffixMax; top >= suffixMin && suffixes.length < count; top--) {
    const drawn = suffixMin + random.below(top - suffixMin + 1)
    suffixes.push(moved.get(drawn) ?? drawn)
    moved.set(drawn, moved.get(top) ?? top)
  }
  return suffixes
}
