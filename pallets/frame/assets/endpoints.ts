import { AccountId, Balance, tuple, type Type, vec } from '../../../core'
import { apiMethod } from '../../../runtime'
import type { AssetsContext } from './declaration'

export function assetsApis<Id>(assetId: Type<Id>, { storage }: AssetsContext<Id>) {
  return {
    AssetsApi: {
      version: 1,
      doc: 'What accounts hold.',
      methods: {
        accountBalances: apiMethod(
          {
            doc: 'Each asset that the account is open for, with its balance.',
            args: { account: AccountId },
            returns: vec(tuple(assetId, Balance)),
          },
          ({ account }) =>
            [...storage.Asset.keys()].flatMap(([id]) => {
              const held = storage.Account.get(id, account)
              return held ? [[id, held.balance] as const] : []
            }),
        ),
      },
    },
  }
}
