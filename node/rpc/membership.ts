import { base58 } from '@scure/base'
import { fromHex, type Hash, type Hex, keyPair } from '../../core'

/** What stands before the key in libp2p's id of an ed25519 peer. */
const PEER_ID_PREFIX = [0x00, 0x24, 0x08, 0x01, 0x12, 0x20]

/** `nodeKey` is a secret seed, as in Substrate's `--node-key`. */
export function peerIdOf(nodeKey: Hex): string {
  return base58.encode(Uint8Array.of(...PEER_ID_PREFIX, ...fromHex(keyPair(nodeKey, 'ed25519').publicKey)))
}

/** An entry of `system_peers`. */
export interface PeerInfo {
  readonly peerId: string
  readonly roles: 'AUTHORITY' | 'FULL'
  readonly bestHash: Hash
  readonly bestNumber: number
}

/** What a node knows of the other nodes of its chain, if there can be any. */
export interface Membership {
  readonly isAuthority: boolean
  peers(): readonly PeerInfo[]
}
