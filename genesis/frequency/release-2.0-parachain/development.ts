import type { ChainInfo } from '../../../core'
import type { GenesisConfig } from '../../../runtime'
import { chain as withoutRelay } from '../development'
import { genesis as genesisWithoutRelay } from '../release-2.0/development'
import type { FrequencyParachainLayout } from './layout'

const PARA_ID = 2000

export const chain: ChainInfo = {
  name: 'Frequency Local Westend Testnet',
  id: 'frequency-westend-local',
  chainType: 'Local',
  protocolId: 'frequency-westend-local',
  properties: { ...withoutRelay.properties, tokenSymbol: 'XRQCY' },
  extensions: { relay_chain: 'westend-local', para_id: PARA_ID },
}

/** As on the real chain there is no foreign asset: root must create the relay chain's token before any can arrive. */
export function genesis(): GenesisConfig<FrequencyParachainLayout> {
  return {
    ...genesisWithoutRelay(),
    ParachainInfo: { parachainId: PARA_ID },
    // The real chain has none until its first upgrade sets this one.
    PolkadotXcm: { safeXcmVersion: 4 },
  }
}
