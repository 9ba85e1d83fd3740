import { type TypeParameter, value } from '../../../../core'
import { type ContextOf, definePallet } from '../../../../runtime'
import { declaredFor as earlierFor } from '../declaration'

export const declaredFor = <Id>(assetId: TypeParameter<Id>) => {
  const earlier = earlierFor(assetId).declaration
  return definePallet('Assets', {
    ...earlier,
    storage: {
      ...earlier.storage,
      NextAssetId: value(assetId, { doc: 'If set, the only id that a new asset may have.' }),
    },
    errors: {
      ...earlier.errors,
      BadAssetId: 'The id is not the one in `NextAssetId`.',
      ContainsFreezes: 'Another pallet has frozen some of the funds.',
      ContainsHolds: 'Another pallet holds some of the funds.',
    },
  })
}

export type AssetsContext<Id> = ContextOf<ReturnType<typeof declaredFor<Id>>>
