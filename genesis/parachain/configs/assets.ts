import type { AssetsConfig } from '../../../pallets/frame/assets/release-1.13'
import { EXISTENTIAL_DEPOSIT } from '../constants'
import type { ConfigsOf, Pallets } from '../layout'

function common({ Balances }: Pallets): AssetsConfig<unknown> {
  return {
    currency: Balances.reserves,
    assetDeposit: 10n * EXISTENTIAL_DEPOSIT,
    assetAccountDeposit: EXISTENTIAL_DEPOSIT,
    metadataDepositBase: EXISTENTIAL_DEPOSIT,
    metadataDepositPerByte: EXISTENTIAL_DEPOSIT / 100n,
    approvalDeposit: EXISTENTIAL_DEPOSIT,
    stringLimit: 50,
    removeItemsLimit: 1000,
  }
}

export const assets: ConfigsOf<'Assets' | 'ForeignAssets'> = {
  Assets: common,

  // Only root creates one: its issuer could mint what the asset's own chain holds nothing for.
  ForeignAssets: (pallets) => ({ ...common(pallets), createOrigin: () => undefined }),
}
