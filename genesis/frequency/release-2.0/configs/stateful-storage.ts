import { DAYS } from '../../constants'
import { itemizedPageBytes, PAGE_LIMITS } from '../../social-configs'
import { checkProof } from '../constants'
import type { ConfigsOf } from '../layout'

export const statefulStorage: ConfigsOf<'StatefulStorage'> = {
  StatefulStorage: ({ Msa, Schemas }) => ({
    ...PAGE_LIMITS,
    maxItemizedPageBytes: itemizedPageBytes(5),
    mortalityWindowSize: 2 * DAYS,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    checkProof,
  }),
}
