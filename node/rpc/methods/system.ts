import {
  AccountId,
  chainTypeJson,
  CodecError,
  MAX_ITEMS,
  OpaqueBytes,
  OpaqueExtrinsic,
  RpcError,
  toHex,
} from '../../../core'
import { VERSION } from '../../version'
import { type Handlers, method, unsafe } from '../method'
import { at, stateAt } from './common'
import { callRuntime, runtimeJob } from './runtime'

const APPLY = 'BlockBuilder_apply_extrinsic'

export const systemHandlers: Handlers = {
  system_name: method({}, () => 'Palletry'),
  system_version: method({}, () => VERSION),
  system_chain: method({}, (_, node) => node.info.name),
  system_chainType: method({}, (_, node) => chainTypeJson(node.info)),
  system_properties: method({}, (_, node) => node.info.properties),
  system_nodeRoles: method({}, (_, __, { service }) => [
    service.membership?.isAuthority === false ? 'Full' : 'Authority',
  ]),
  system_syncState: method({}, (_, { head: { header } }) => ({
    startingBlock: 0,
    currentBlock: header.number,
    highestBlock: header.number,
  })),

  system_health: method({}, (_, __, { service }) => service.health()),
  system_peers: method({}, (_, __, { service }) => service.membership?.peers() ?? []),
  system_localPeerId: method({}, (_, __, { service }) => service.peerId()),

  // There is no peer-to-peer layer.
  system_reservedPeers: method({}, () => []),
  system_localListenAddresses: method({}, () => []),

  system_accountNextIndex: method(
    { account: AccountId },
    ({ account }, node) => node.pool.nextNonce(account),
    'account_nextIndex',
  ),

  system_dryRun: unsafe(
    method(
      { extrinsic: OpaqueBytes, at },
      ({ extrinsic, at }, node) => {
        const state = stateAt(node, at)
        return runtimeJob(APPLY, extrinsic, () => {
          try {
            node.engineAt(state).inspect(new OpaqueExtrinsic(extrinsic, false, MAX_ITEMS))
          } catch (error) {
            throw error instanceof CodecError ? new RpcError(2, 'Unable to dry run extrinsic', error.message) : error
          }
          return toHex(callRuntime(node, state, APPLY, extrinsic))
        })
      },
      'system_dryRunAt',
    ),
  ),

  palletry_cacheStats: method({}, (_, node) => node.blocks.database.cache.stats()),

  chainSpec_v1_chainName: method({}, (_, node) => node.info.name),
  chainSpec_v1_genesisHash: method({}, (_, node) => node.blocks.genesisHash),
  chainSpec_v1_properties: method({}, (_, node) => node.info.properties),
}
