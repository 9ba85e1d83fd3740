import { type Chain, createChain, frequencyV2 } from '../..'
import type { FrequencyLayout } from '../../genesis/frequency-v2/layout'

export type FrequencyV2 = Chain<FrequencyLayout>

export const newFrequencyV2 = (): Promise<FrequencyV2> => createChain(frequencyV2)
