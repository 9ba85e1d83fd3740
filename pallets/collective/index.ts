import { AccountId, definePallet, genesis, vec } from '../../runtime'
import type { CollectiveOrigins, Proposals } from './interfaces'

export const Collective = definePallet('Collective', { doc: 'Not built yet.' }).implement(() => ({
  genesis: genesis({ members: vec(AccountId) }, { members: [] }, () => undefined),
  provides: { origins: { members: () => () => false } } as unknown as {
    proposals: Proposals
    origins: CollectiveOrigins
  },
}))
