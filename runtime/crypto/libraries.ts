/** Libraries that take tens or hundreds of milliseconds to load, and that most runs never need. */
import { lazy } from '../support'

export const edwards = lazy(() => require('@noble/curves/ed25519') as typeof import('@noble/curves/ed25519'))

export const p256 = lazy(() => (require('@noble/curves/nist') as typeof import('@noble/curves/nist')).p256)

export const secp256k1 = lazy(
  () => (require('@noble/curves/secp256k1') as typeof import('@noble/curves/secp256k1')).secp256k1,
)

export const utilCrypto = lazy(() => require('@polkadot/util-crypto') as typeof import('@polkadot/util-crypto'))
