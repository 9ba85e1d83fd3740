import { type ChainInfo, utf8 } from '../../core'
import { defineRuntime, type GenesisConfig, type RuntimeDefinition } from '../../runtime'
import { alice, bob, charlie, fundedKeys } from '../accounts'
import { configs } from './configs'
import { ALPHA_USD, BETA_USD, BLOCK_TIME, DECIMALS, DOLLAR, UNIT } from './constants'
import { layout, type PaymentsLayout } from './layout'

const chain: ChainInfo = {
  name: 'Payments Development',
  id: 'payments',
  chainType: 'Development',
  properties: { ss58Format: 42, tokenDecimals: DECIMALS, tokenSymbol: 'PAY' },
}

const STABLECOINS = [
  { id: ALPHA_USD, name: 'Alpha USD', symbol: 'aUSD' },
  { id: BETA_USD, name: 'Beta USD', symbol: 'bUSD' },
]

function genesis(): GenesisConfig<PaymentsLayout> {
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

/** A chain with access keys, whose fees are paid in any of its stablecoins. */
export const payments: RuntimeDefinition<PaymentsLayout> = defineRuntime(layout).configure({
  version: { specName: 'payments', specVersion: 1 },
  pallets: configs,
  blockTime: BLOCK_TIME,
  chain,
  genesis,
})
