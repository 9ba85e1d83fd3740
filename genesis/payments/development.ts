import { type ChainInfo, utf8 } from '../../core'
import type { GenesisConfig } from '../../runtime'
import { alice, bob, charlie, fundedKeys } from '../accounts'
import { ALPHA_USD, BETA_USD, DECIMALS, DOLLAR, UNIT } from './constants'
import type { PaymentsLayout } from './layout'

export const chain: ChainInfo = {
  name: 'Payments Development',
  id: 'payments',
  chainType: 'Development',
  properties: { ss58Format: 42, tokenDecimals: DECIMALS, tokenSymbol: 'PAY' },
}

const STABLECOINS = [
  { id: ALPHA_USD, name: 'Alpha USD', symbol: 'aUSD' },
  { id: BETA_USD, name: 'Beta USD', symbol: 'bUSD' },
]

export function genesis(): GenesisConfig<PaymentsLayout> {
  const funded = fundedKeys().map(({ id }) => id)
  return {
    Sudo: { key: alice.id },
    Session: { keys: [alice, bob, charlie].map(({ id }) => [id, id, { aura: id }]) },
    Balances: { balances: funded.map((who) => [who, 1_000_000n * UNIT]) },
    Assets: {
      assets: STABLECOINS.map(({ id }) => [id, alice.id, true, 1n]),
      metadata: STABLECOINS.map(({ id, name, symbol }) => [id, utf8(name), utf8(symbol), DECIMALS]),
      accounts: STABLECOINS.flatMap(({ id }) => funded.map((who) => [id, who, 1_000_000_000n * DOLLAR] as const)),
    },
  }
}
