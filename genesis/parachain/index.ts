import type { RuntimeDefinition } from '../../runtime'
import { DEVELOPMENT_ID } from './development'
import type { ParachainLayout } from './layout'
import { defineParachain } from './template'

export { defineParachain }

/** Cumulus's parachain template, with assets. Its own token is the relay chain's. */
export const parachain: RuntimeDefinition<ParachainLayout> = defineParachain({}).configure({
  name: 'parachain',
  version: { specName: 'parachain-template-runtime' },
  crate: 'parachain_template_runtime',
  pallets: {},
  chain: {
    name: 'Parachain Local Testnet',
    id: 'parachain',
    chainType: 'Local',
    extensions: { relay_chain: 'relay', para_id: DEVELOPMENT_ID },
  },
})
