import type { ChainInfo } from '../../core'
import type { GenesisConfig } from '../../runtime'
import { alice, fundedKeys } from '../accounts'
import { DECIMALS, TREASURY, UNIT } from './constants'
import { HOST_CONFIGURATION } from './host-configuration'
import type { RelayLayout } from './layout'
import { devValidator } from './validators'

export const chain: ChainInfo = {
  name: 'Relay Local Testnet',
  id: 'relay',
  chainType: 'Local',
  protocolId: 'pas',
  properties: { ss58Format: 42, tokenDecimals: DECIMALS, tokenSymbol: 'PAS' },
}

const ENDOWMENT = 1_000_000n * UNIT

export function genesis(): GenesisConfig<RelayLayout> {
  return {
    Sudo: { key: alice.id },
    Balances: { balances: [...fundedKeys().map(({ id }) => [id, ENDOWMENT] as const), [TREASURY, UNIT]] },
    Session: { keys: ['Alice', 'Bob'].map(devValidator) },
    Configuration: { config: HOST_CONFIGURATION },
    XcmPallet: { safeXcmVersion: 4 },
  }
}
