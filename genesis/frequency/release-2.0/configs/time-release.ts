import type { ConfigsOf } from '../layout'

export const timeRelease: ConfigsOf<'TimeRelease'> = {
  TimeRelease: ({ Balances, Scheduler }) => ({
    currency: Balances.fungible,
    freezes: Balances.freezes,
    holds: Balances.holds,
    scheduler: Scheduler.namedTasks,
    minReleaseTransfer: Balances.fungible.existentialDeposit,
    maxReleaseSchedules: 50,
  }),
}
