import { anyOf, isRoot } from '../../../runtime'
import type { ConfigsOf } from '../layout'

export const msa: ConfigsOf<'Msa'> = {
  Msa: ({ Council, Schemas }) => ({
    maxPublicKeysPerMsa: 25,
    maxSchemaGrantsPerDelegation: 30,
    maxProviderNameSize: 16,
    mortalityWindowSize: 100,
    maxSignaturesStored: 50_000,
    schemaIds: Schemas.ids,
    proposals: Council.proposals,
    governanceOrigin: anyOf(isRoot, Council.origins.members(1)),
  }),
}
