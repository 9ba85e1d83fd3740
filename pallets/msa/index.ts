import { carriesNothing, definePallet, type Extension } from '../../runtime'

const checkFreeExtrinsicUse: Extension = {
  name: 'CheckFreeExtrinsicUse',
  explicit: carriesNothing('pallet_msa::CheckFreeExtrinsicUse'),
}

export const Msa = definePallet('Msa', { doc: 'Not built yet.' }).implement(() => ({
  provides: { checkFreeExtrinsicUse },
}))
