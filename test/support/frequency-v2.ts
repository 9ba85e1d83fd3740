import { type Chain, createChain, frequencyV2 } from '../..'
import type { FrequencyLayout } from '../../genesis/frequency/release-2.0/layout'

export type FrequencyV2 = Chain<FrequencyLayout>

export const newFrequencyV2 = (): Promise<FrequencyV2> => createChain(frequencyV2)
