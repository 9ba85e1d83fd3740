/** Tools ask a node for session keys. Nothing here signs a block, so only the public halves are kept, in memory. */
import { randomBytes } from 'node:crypto'
import { type Hex, hexBytes, keyPair, RpcError, text, toHex } from '../../../runtime'
import type { Node } from '../../node'
import { kept, type Method, method } from '../method'

const MAX_KEYS = 10_000
/** A parachain's session keys are one sr25519 key of this type. */
const SESSION_KEY_TYPE = 'aura'

const keystoreOf = kept<Node, Set<string>>(() => new Set())

function entry(keyType: string, publicKey: Hex): string {
  if (Buffer.byteLength(keyType) !== 4)
    throw new RpcError(1040, 'Invalid key type ID format (should be of length four)')
  if (publicKey.length > 2 + 2 * 256) throw new RpcError(1040, 'A public key has at most 256 bytes')
  return keyType + publicKey
}

function insert(node: Node, keyType: string, publicKey: Hex): void {
  const keys = keystoreOf(node)
  if (keys.size >= MAX_KEYS) throw new RpcError(1040, `The key store is full: it holds ${MAX_KEYS} keys`)
  keys.add(entry(keyType, publicKey))
}

function has(node: Node, keyType: string, publicKey: Hex): boolean {
  return keystoreOf(node).has(entry(keyType, publicKey))
}

export const keystoreHandlers: Readonly<Record<string, Method>> = {
  author_insertKey: method({ keyType: text, suri: text, public: hexBytes }, (params, node) =>
    insert(node, params.keyType, params.public),
  ),

  author_hasKey: method({ publicKey: hexBytes, keyType: text }, ({ publicKey, keyType }, node) =>
    has(node, keyType, publicKey),
  ),

  author_rotateKeys: method({}, (_, node) => {
    const { publicKey } = keyPair(toHex(randomBytes(32)))
    insert(node, SESSION_KEY_TYPE, publicKey)
    return publicKey
  }),

  author_hasSessionKeys: method({ sessionKeys: hexBytes }, ({ sessionKeys }, node) => {
    if (sessionKeys.length !== 2 + 2 * 32) throw new RpcError(1040, 'Session keys are not encoded correctly')
    return has(node, SESSION_KEY_TYPE, sessionKeys)
  }),
}
