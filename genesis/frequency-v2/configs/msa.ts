import { anyOf, isRoot } from '../../../runtime'
import { SIGNATURE_WINDOW } from '../constants'
import type { ConfigsOf } from '../layout'

export const msa: ConfigsOf<'Msa'> = {
  Msa: (pallets) => ({
    maxPublicKeysPerMsa: 25,
    maxSchemaGrantsPerDelegation: 30,
    maxProviderNameSize: 16,
    mortalityWindowSize: SIGNATURE_WINDOW,
    maxSignaturesStored: 50_000,
    schemaIds: pallets.Schemas.ids,
    proposals: pallets.Council.proposals,
    governanceOrigin: anyOf(isRoot, pallets.Council.origins.members(1)),
    // Handles needs Msa to be set up, so it is read only when asked.
    hasHandle: (msaId) => pallets.Handles.handleOf(msaId) !== undefined,
  }),
}
