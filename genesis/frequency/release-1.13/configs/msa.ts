import { msaConfig } from '../../social-configs'
import type { ConfigsOf } from '../layout'

export const msa: ConfigsOf<'Msa'> = {
  Msa: (pallets) => ({
    ...msaConfig(pallets.Council),
    maxSchemaGrantsPerDelegation: 30,
    maxProviderNameSize: 16,
    mortalityWindowSize: 100,
    schemaIds: pallets.Schemas.ids,
    // Handles needs Msa to be set up, so it is read only when asked.
    hasHandle: (msaId) => pallets.Handles.handleOf(msaId) !== undefined,
  }),
}
