import type { ChainInfo } from '../../core'
import {
  carriesNothing,
  defineRuntime,
  type Extension,
  type GenesisConfig,
  type RuntimeDefinition,
} from '../../runtime'
import { alice, fundedKeys } from '../accounts'
import { configs } from './configs'
import { BLOCK_TIME, DECIMALS, TREASURY, UNIT } from './constants'
import { HOST_CONFIGURATION } from './host-configuration'
import { layout, type Pallets, type RelayLayout } from './layout'
import { devValidator } from './validators'

const chain: ChainInfo = {
  name: 'Relay Local Testnet',
  id: 'relay',
  chainType: 'Local',
  protocolId: 'pas',
  properties: { ss58Format: 42, tokenDecimals: DECIMALS, tokenSymbol: 'PAS' },
}

const ENDOWMENT = 1_000_000n * UNIT

function genesis(): GenesisConfig<RelayLayout> {
  return {
    Sudo: { key: alice.id },
    Balances: { balances: [...fundedKeys().map(({ id }) => [id, ENDOWMENT] as const), [TREASURY, UNIT]] },
    Session: { keys: ['Alice', 'Bob'].map(devValidator) },
    Configuration: { config: HOST_CONFIGURATION },
    XcmPallet: { safeXcmVersion: 4 },
  }
}

/** On Polkadot it screens one call of the Claims pallet, which this chain does not have. */
const prevalidateAttests: Extension = {
  name: 'PrevalidateAttests',
  explicit: carriesNothing('polkadot_runtime_common::claims::PrevalidateAttests'),
}

function extensions(pallets: Pallets): Extension[] {
  const system = pallets.System.extensions
  return [
    system.checkNonZeroSender,
    system.checkSpecVersion,
    system.checkTxVersion,
    system.checkGenesis,
    system.checkMortality,
    system.checkNonce,
    system.checkWeight,
    pallets.TransactionPayment.extension,
    prevalidateAttests,
    system.checkMetadataHash,
  ]
}

/** A relay chain with Paseo's indices, types and fees. */
export const relay: RuntimeDefinition<RelayLayout> = defineRuntime(layout).configure({
  name: 'relay',
  crate: 'paseo_runtime',
  version: {
    specName: 'paseo',
    implName: 'paseo-testnet',
    authoringVersion: 0,
    specVersion: 1_002_005,
    transactionVersion: 26,
  },
  pallets: configs,
  extensions,
  blockTime: BLOCK_TIME,
  chain,
  genesis,
})
