import type { ConfigsOf } from '../layout'

export const timeRelease: ConfigsOf<'TimeRelease'> = {
  TimeRelease: ({ Balances }) => ({
    currency: Balances.fungible,
    freezes: Balances.freezes,
    minReleaseTransfer: 0n,
    maxReleaseSchedules: 50,
  }),
}
