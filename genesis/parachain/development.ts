import type { ChainInfo } from '../../core'
import type { GenesisConfig } from '../../runtime'
import { LOWEST_PUBLIC_ID } from '../../runtime/parachains'
import { alice, bob, fundedKeys } from '../accounts'
import { DECIMALS, UNIT } from '../relay/constants'
import type { ParachainLayout } from './layout'

export const DEVELOPMENT_ID = LOWEST_PUBLIC_ID

/** The token is the relay chain's. */
export const properties: ChainInfo['properties'] = { ss58Format: 42, tokenDecimals: DECIMALS, tokenSymbol: 'PAS' }

const ENDOWMENT = 1_000_000n * UNIT

export function genesis(): GenesisConfig<ParachainLayout> {
  return {
    ParachainInfo: { parachainId: DEVELOPMENT_ID },
    Sudo: { key: alice.id },
    Balances: { balances: fundedKeys().map(({ id }) => [id, ENDOWMENT]) },
    Session: { keys: [alice, bob].map(({ id }) => [id, id, { aura: id }]) },
  }
}
