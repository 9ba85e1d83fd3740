export { alice, bob, charlie, dave, eve, ferdie, frequency, frequencyV1 } from './genesis'
export { createChain, type Chain, type Receipt } from './node'
export { NONE, ROOT, keyPair, type Signer } from './runtime'
