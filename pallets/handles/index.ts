import { carriesNothing, definePallet } from '../../runtime'

export const Handles = definePallet('Handles', { doc: 'Not built yet.' }).implement(() => ({
  provides: { extension: { name: 'HandlesSignedExtension', explicit: carriesNothing('x::HandlesSignedExtension') } },
}))
