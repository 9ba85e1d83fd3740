import { anyOf, isRoot } from '../../../runtime'
import type { ConfigsOf } from '../layout'

export const schemas: ConfigsOf<'Schemas'> = {
  Schemas: ({ Council }) => ({
    minModelBytes: 8,
    modelBytesBound: 65_500,
    maxRegistrations: 65_000,
    maxSettingsPerSchema: 2,
    proposals: Council.proposals,
    governanceOrigin: anyOf(isRoot, Council.origins.moreThan(1, 2)),
  }),
}
