import { carriesNothing, definePallet } from '../../runtime'

export const StatefulStorage = definePallet('StatefulStorage', { doc: 'Not built yet.' }).implement(() => ({
  provides: {
    staleHashCheck: { name: 'StaleHashCheckExtension', explicit: carriesNothing('x::StaleHashCheckExtension') },
  },
}))
