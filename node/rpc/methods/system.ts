import { base58 } from '@scure/base'
import { AccountId, bytes, chainTypeJson, CodecError, Extrinsic, fromHex, RpcError, toHex } from '../../../runtime'
import { VERSION } from '../../version'
import { type Handlers, method } from '../method'
import { at, stateAt } from './common'
import { callRuntime } from './runtime'

/** What stands before the key in libp2p's id of an ed25519 peer. */
const PEER_ID_PREFIX = [0x00, 0x24, 0x08, 0x01, 0x12, 0x20]

export const systemHandlers: Handlers = {
  system_name: method({}, () => 'Palletry'),
  system_version: method({}, () => VERSION),
  system_chain: method({}, (_, node) => node.info.name),
  system_chainType: method({}, (_, node) => chainTypeJson(node.info)),
  system_properties: method({}, (_, node) => node.info.properties),
  system_nodeRoles: method({}, () => ['Authority']),
  system_syncState: method({}, (_, { head: { header } }) => ({
    startingBlock: 0,
    currentBlock: header.number,
    highestBlock: header.number,
  })),

  // There is no peer-to-peer layer.
  system_health: method({}, () => ({ peers: 0, isSyncing: false, shouldHavePeers: false })),
  system_peers: method({}, () => []),
  system_reservedPeers: method({}, () => []),
  system_localListenAddresses: method({}, () => []),
  system_localPeerId: method({}, (_, node) =>
    base58.encode(Uint8Array.of(...PEER_ID_PREFIX, ...fromHex(node.blocks.genesis.hash))),
  ),

  system_accountNextIndex: method(
    { account: AccountId },
    ({ account }, node) => node.pool.nextNonce(account),
    'account_nextIndex',
  ),

  system_dryRun: method(
    { extrinsic: bytes, at },
    ({ extrinsic, at }, node) => {
      try {
        new Extrinsic(extrinsic, node.runtimes.at(stateAt(node, at)).scope)
      } catch (error) {
        throw error instanceof CodecError ? new RpcError(2, 'Unable to dry run extrinsic', error.message) : error
      }
      return toHex(callRuntime(node, at, 'BlockBuilder_apply_extrinsic', extrinsic))
    },
    'system_dryRunAt',
  ),
}
