import { CENT, DAYS, UNIT } from '../constants'
import type { ConfigsOf } from '../layout'
import { tracedQueues } from './xcm'

export const registration: ConfigsOf<'Registrar' | 'Slots' | 'ParaSudoWrapper'> = {
  Registrar: (pallets) => ({
    currency: pallets.Balances.reserves,
    configuration: pallets.Configuration,
    paras: pallets.Paras.directory,
    control: pallets.Paras.control,
    origins: pallets.ParachainsOrigin,
    paraDeposit: 100n * UNIT,
    dataDepositPerByte: CENT / 10n,
    onSwap: (one, other) => pallets.Slots.swapLeases(one, other),
  }),

  Slots: ({ Balances, Registrar }) => ({ currency: Balances.reserves, registrar: Registrar, leasePeriod: DAYS }),

  ParaSudoWrapper: (pallets) => ({
    paras: pallets.Paras.directory,
    control: pallets.Paras.control,
    downward: tracedQueues(pallets),
    channels: pallets.Hrmp.control,
  }),
}
