/** Libraries that take tens or hundreds of milliseconds to load, and that most runs never need. */
import { lazy } from '../support'

export const edwards = lazy(() => require('@noble/curves/ed25519') as typeof import('@noble/curves/ed25519'))

export const p256 = lazy(() => (require('@noble/curves/nist') as typeof import('@noble/curves/nist')).p256)

export const secp256k1 = lazy(
  () => (require('@noble/curves/secp256k1') as typeof import('@noble/curves/secp256k1')).secp256k1,
)

/** The copy of a polkadot.js package that the project's `@polkadot/api` uses. A second one would draw warnings. */
export function polkadotJs<T>(name: `@polkadot/${string}`): T {
  let api: string
  try {
    api = require.resolve('@polkadot/api')
  } catch (cause) {
    throw new Error('this needs @polkadot/api, a peer dependency of palletry: install it', { cause })
  }
  // The project may import the ES build of the same version. Different versions are still reported.
  // eslint-disable-next-line no-restricted-globals
  process.env.POLKADOTJS_DISABLE_ESM_CJS_WARNING ??= '1'
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(require.resolve(name, { paths: [api] })) as T
}

export const utilCrypto = lazy(() => polkadotJs<typeof import('@polkadot/util-crypto')>('@polkadot/util-crypto'))
