import { type Chain, createChain, frequencyV1, keyPair, ROOT, type Signer } from '../..'
import { type Event, TransactionRefused } from '../../core'
import { UNIT } from '../../genesis/frequency/constants'
import type { FrequencyLayout } from '../../genesis/frequency/release-1.13/layout'

export { UNIT }
export type Frequency = Chain<FrequencyLayout>

export const newFrequency = (): Promise<Frequency> => createChain(frequencyV1)

/** A new key, with this much free balance. */
export function funded(chain: Frequency, name: string, amount = 1000n * UNIT): Signer {
  const key = keyPair(`//${name}`)
  const { error } = chain.dispatch(ROOT, chain.tx.Balances.forceSetBalance({ who: key.id, newFree: amount }))
  if (error) throw new Error(error)
  return key
}

/** Why the chain refuses what `submit` sends, such as `Invalid.Stale` or `Invalid.Custom(3)`. */
export function refusal(submit: () => unknown): string {
  try {
    submit()
  } catch (error) {
    if (error instanceof TransactionRefused) return error.reason
    throw error
  }
  return 'not refused'
}

export function names({ events }: { events: readonly Event[] }): string[] {
  return events.map(({ pallet, name }) => `${pallet}.${name}`)
}
