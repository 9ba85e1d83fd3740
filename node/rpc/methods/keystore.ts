import { type Hex, hexBytes, RpcError, text } from '../../../core'
import { KeystoreFull, PUBLIC_KEY_BYTES } from '../../keystore'
import { type Method, method } from '../method'

const MAX_KEY_BYTES = 256
const MAX_URI_LENGTH = 1024

const keystoreError = (message: string): RpcError => new RpcError(1040, message)

function checkKey(keyType: string, publicKey: Hex): void {
  if (Buffer.byteLength(keyType) !== 4) throw keystoreError('Invalid key type ID format (should be of length four)')
  if (publicKey.length > 2 + 2 * MAX_KEY_BYTES) throw keystoreError(`A public key has at most ${MAX_KEY_BYTES} bytes`)
}

function orFull<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof KeystoreFull ? keystoreError(error.message) : error
  }
}

export const keystoreHandlers: Readonly<Record<string, Method>> = {
  author_insertKey: method({ keyType: text, suri: text, public: hexBytes }, (params, { keystore }) => {
    checkKey(params.keyType, params.public)
    if (params.suri.length > MAX_URI_LENGTH) throw keystoreError(`A secret has at most ${MAX_URI_LENGTH} characters`)
    orFull(() => keystore.insert(params.keyType, params.suri, params.public))
  }),

  author_hasKey: method({ publicKey: hexBytes, keyType: text }, ({ publicKey, keyType }, { keystore, engine }) => {
    checkKey(keyType, publicKey)
    return keystore.has(keyType, publicKey, engine.sessionKeys)
  }),

  author_rotateKeys: method({}, (_, { keystore, engine }) =>
    orFull(() => `0x${engine.sessionKeys.map((purpose) => keystore.generate(purpose).slice(2)).join('')}`),
  ),

  author_hasSessionKeys: method({ sessionKeys: hexBytes }, ({ sessionKeys }, { keystore, engine }) => {
    let end = '0x'.length
    const keys = engine.sessionKeys.map(({ keyType, scheme }) => {
      const publicKey: Hex = `0x${sessionKeys.slice(end, (end += 2 * PUBLIC_KEY_BYTES[scheme]))}`
      return { keyType, publicKey }
    })
    if (sessionKeys.length !== end) throw keystoreError('Session keys are not encoded correctly')
    return keys.every(({ keyType, publicKey }) => keystore.has(keyType, publicKey, engine.sessionKeys))
  }),
}
