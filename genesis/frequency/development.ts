import { type AccountId, type ChainInfo, palletAccount } from '../../core'
import type { GenesisConfig } from '../../runtime'
import { alice, charlie, eve, fundedKeys } from '../accounts'
import { DECIMALS, TREASURY_ID } from './constants'
import type { CommonLayout } from './layout'

export const chain: ChainInfo = {
  name: 'Frequency Development (No Relay)',
  id: 'dev',
  chainType: 'Development',
  protocolId: 'dev',
  properties: { ss58Format: 42, tokenDecimals: DECIMALS, tokenSymbol: 'UNIT' },
  extensions: { relay_chain: 'dev', para_id: 1000 },
}

const ENDOWMENT = 1n << 60n

export function commonGenesis(committee: readonly AccountId[]): GenesisConfig<CommonLayout> {
  const funded = [...fundedKeys().map(({ id }) => id), palletAccount(TREASURY_ID)]
  return {
    Sudo: { key: alice.id },
    Balances: { balances: funded.map((who) => [who, ENDOWMENT]) },
    Council: { members: [alice.id, charlie.id, eve.id] },
    TechnicalCommittee: { members: committee },
  }
}
