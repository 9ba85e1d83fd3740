import type { ConfigsOf } from '../layout'

/** Only root creates an asset, so nothing needs a deposit. */
export const foreignAssets: ConfigsOf<'ForeignAssets'> = {
  ForeignAssets: ({ Balances }) => ({
    currency: Balances.reserves,
    createOrigin: () => undefined,
    assetDeposit: 0n,
    assetAccountDeposit: 0n,
    metadataDepositBase: 0n,
    metadataDepositPerByte: 0n,
    approvalDeposit: 0n,
    stringLimit: 50,
    removeItemsLimit: 1000,
  }),
}
