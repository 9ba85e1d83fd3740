/** `palletry/frequency`: Frequency's chains and pallets, and the payloads that its calls carry. */
export { ethereumKey } from '../core'
export { frequency, frequencyParachain, frequencyV1, frequencyV2 } from '../genesis/chains'
export * as frequencyV1Pallets from '../pallets/frequency/release-1.13'
export * as frequencyV2Pallets from '../pallets/frequency/release-2.0'
export * from './payloads'
