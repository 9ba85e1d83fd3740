import { type TypeParameter, value } from '../../../../core'
import { type ContextOf, definePallet } from '../../../../runtime'
import { sharedDeclaration } from '../declaration'

export const declaredFor = <Id>(assetId: TypeParameter<Id>) => {
  const shared = sharedDeclaration(assetId)
  return definePallet('Assets', {
    ...shared,
    storage: {
      ...shared.storage,
      NextAssetId: value(assetId, { doc: 'If set, the only id that a new asset may have.' }),
    },
    errors: {
      ...shared.errors,
      BadAssetId: 'The id is not the one in `NextAssetId`.',
      ContainsFreezes: 'Another pallet has frozen some of the funds.',
      ContainsHolds: 'Another pallet holds some of the funds.',
    },
  })
}

export type AssetsContext<Id> = ContextOf<ReturnType<typeof declaredFor<Id>>>
