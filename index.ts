/** `palletry`: what a test needs, and all that the first release exported. Each name is a promise to keep it working. */
export { type KeyPair, NONE, ROOT, type Signer, ethereumKey, keyPair } from './core'
export {
  alice,
  bob,
  charlie,
  dave,
  eve,
  ferdie,
  frequency,
  frequencyParachain,
  frequencyV1,
  frequencyV2,
  payments,
} from './genesis'
export { type Chain, type ChainOf, type Receipt, createChain } from './testing/chain'
export type { ChainMatchers } from './testing/matcher-types'
export { matchers } from './testing/matchers'
export { mockRuntime } from './testing/mock-runtime'

export * from './entries/configs'
export * from './entries/kit'
export * from './entries/networks'
export * from './entries/payloads'
export * from './entries/root-pallets'
