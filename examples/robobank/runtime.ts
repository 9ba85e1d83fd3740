import { defineParachain } from 'palletry'
import { Orders } from './orders'

export const UNIT = 10n ** 10n

export const robobank = defineParachain({ Orders: [50, Orders] }).configure({
  name: 'robobank',
  pallets: {
    Orders: ({ Balances, CumulusXcm, ParachainInfo, PolkadotXcm, Timestamp }) => ({
      currency: Balances.reserves,
      funds: Balances.fungible,
      time: Timestamp,
      origins: CumulusXcm,
      xcm: PolkadotXcm,
      paraId: ParachainInfo.paraId,
      feeBudget: 5n * UNIT,
    }),
  },
})
