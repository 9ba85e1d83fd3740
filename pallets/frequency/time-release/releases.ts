import { type AccountId, sum, U128_MAX, U32_MAX } from '../../../core'
import type { TimeReleaseConfig } from './config'
import type { TimeReleaseContext } from './declaration'
import { endOf, frozenAt, type ReleaseSchedule, totalOf } from './schedule'

/** Keeps each account's schedules and its freeze in step. */
export class Releases {
  constructor(
    private readonly pallet: TimeReleaseContext,
    private readonly config: TimeReleaseConfig,
  ) {}

  /** Thaws what is due, and returns what stays frozen. */
  claim(who: AccountId): bigint {
    const { running, frozen } = this.#standing(who)
    this.#store(who, running, frozen)
    return frozen
  }

  transfer(from: AccountId, to: AccountId, schedule: ReleaseSchedule): void {
    if (from === to) this.ensureCovered(from, this.inRange(totalOf(schedule)))
    this.add(to, schedule, (amount) => this.config.currency.transfer(from, to, amount, 'Expendable'))
  }

  /** `pay` brings the funds. They are frozen in full until the next claim, even if some are already due. */
  add(to: AccountId, schedule: ReleaseSchedule, pay: (amount: bigint) => void): void {
    const amount = this.validTotal(schedule)
    const { running, frozen } = this.#standing(to)
    const total = this.inRange(frozen + amount)
    pay(amount)
    this.#store(to, [...running, schedule], total)
    this.#ensureRoomFor(running.length + 1)
  }

  /** Freezes all that the schedules add up to, whatever is due. */
  replace(who: AccountId, schedules: readonly ReleaseSchedule[]): void {
    this.#ensureRoomFor(schedules.length)
    const total = schedules.reduce((before, schedule) => this.inRange(before + this.validTotal(schedule)), 0n)
    this.ensureCovered(who, total)
    this.#store(who, schedules, total)
  }

  #standing(who: AccountId): { running: ReleaseSchedule[]; frozen: bigint } {
    const now = this.config.now?.() ?? this.pallet.system.blockNumber()
    const running = this.pallet.storage.ReleaseSchedules.get(who).filter((schedule) => frozenAt(now, schedule) > 0n)
    return { running, frozen: sum(running.map((schedule) => frozenAt(now, schedule))) }
  }

  #store(who: AccountId, schedules: readonly ReleaseSchedule[], frozen: bigint): void {
    this.config.freezes.set(this.pallet.reason('TimeReleaseVesting'), who, frozen)
    this.pallet.storage.ReleaseSchedules.set(who, schedules.length > 0 ? schedules : undefined)
  }

  validTotal(schedule: ReleaseSchedule): bigint {
    const { ensure } = this.pallet
    ensure(schedule.period > 0, 'ZeroReleasePeriod')
    ensure(schedule.periodCount > 0, 'ZeroReleasePeriodCount')
    ensure(endOf(schedule) <= U32_MAX, 'Arithmetic.Overflow')
    const total = this.inRange(totalOf(schedule))
    ensure(total >= this.config.minReleaseTransfer, 'AmountLow')
    return total
  }

  inRange(amount: bigint): bigint {
    this.pallet.ensure(amount <= U128_MAX, 'Arithmetic.Overflow')
    return amount
  }

  ensureCovered(who: AccountId, amount: bigint): void {
    this.pallet.ensure(this.config.currency.free(who) >= amount, 'InsufficientBalanceToFreeze')
  }

  #ensureRoomFor(schedules: number): void {
    this.pallet.ensure(schedules <= this.config.maxReleaseSchedules, 'MaxReleaseSchedulesExceeded')
  }
}
