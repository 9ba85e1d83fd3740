import { alice, keyPair } from '../../../..'
import { UNIT } from '../../../support'

/** Has no account until a test sends it funds. */
export const heir = keyPair('//Heir')

export const schedule = (start: number, period: number, periodCount: number, perPeriod = UNIT) => ({
  start,
  period,
  periodCount,
  perPeriod,
})

export const grant = (chain, schedule, to = heir, from = alice) =>
  chain.dispatch(from.id, chain.tx.TimeRelease.transfer({ dest: to.id, schedule }))
