import { AccountId, Balance, sum, toAddress, tuple, u32, vec } from '../../../core'
import { constant, ensureInvariant, genesis, refusingNegatives } from '../../../runtime'
import { type BalancesBenchmarks, balancesCalls } from './calls'
import type { BalancesContext } from './declaration'
import { FrozenBalances, LockedBalances } from './freezes'
import { FreeBalances } from './fungible'
import type { Freezes, Fungible, Holds, Locks, Payouts, Reserves } from './interfaces'
import { Ledger } from './ledger'
import { HeldBalances, ReservedBalances } from './reserves'

export type * from './interfaces'

export interface BalancesConfig {
  /** The least that an account can hold. At least 1. */
  readonly existentialDeposit: bigint
  /** Each is 50 unless given. The limit on locks is advice to clients: nothing enforces it. */
  readonly maxLocks?: number
  readonly maxReserves?: number
  readonly maxFreezes?: number
  readonly weights?: BalancesBenchmarks
}

export interface Currency {
  readonly fungible: Fungible
  readonly reserves: Reserves
  readonly holds: Holds
  readonly freezes: Freezes
  readonly locks: Locks
  readonly payouts: Payouts
}

interface BalancesRelease {
  readonly weights: BalancesBenchmarks
  payouts(ledger: Ledger): Payouts
}

function checkInvariants(ledger: Ledger, maxFreezes: number): void {
  const { storage, system } = ledger.pallet
  let total = 0n
  for (const { data } of system.accounts.all()) total += data.free + data.reserved
  const issuance = storage.TotalIssuance.get()
  ensureInvariant(issuance === total, `the total issuance is ${issuance}, and the accounts hold ${total}`)
  for (const [[who], holds] of storage.Holds.entries()) {
    const held = sum(holds.map(({ amount }) => amount))
    if (held > ledger.get(who).reserved) throw new Error(`${toAddress(who)} has more on hold than is reserved`)
  }
  for (const [[who], freezes] of storage.Freezes.entries()) {
    if (freezes.length > maxFreezes) throw new Error(`${toAddress(who)} has more than ${maxFreezes} freezes`)
  }
}

export const balancesParts = (pallet: BalancesContext, config: BalancesConfig, release: BalancesRelease) => {
  const { existentialDeposit, maxLocks = 50, maxReserves = 50, maxFreezes = 50 } = config
  if (existentialDeposit < 1n) throw new TypeError('the existential deposit must be at least 1')
  const ledger = new Ledger(pallet, existentialDeposit)
  const fungible = new FreeBalances(ledger)
  const currency: Currency = {
    fungible: refusingNegatives('fungible', fungible),
    reserves: refusingNegatives('reserves', new ReservedBalances(ledger, maxReserves)),
    holds: refusingNegatives('holds', new HeldBalances(ledger, fungible)),
    freezes: refusingNegatives('freezes', new FrozenBalances(ledger, maxFreezes)),
    locks: refusingNegatives('locks', new LockedBalances(ledger)),
    payouts: refusingNegatives('payouts', release.payouts(ledger)),
  }

  return {
    calls: balancesCalls(ledger, fungible, currency.reserves, pallet.weigh(config.weights ?? release.weights)),
    genesis: genesis({ balances: vec(tuple(AccountId, Balance)) }, { balances: [] }, ({ balances }) => {
      pallet.storage.TotalIssuance.set(0n)
      for (const [who, amount] of balances) {
        if (amount < existentialDeposit) throw new Error(`${toAddress(who)} has less than the existential deposit`)
        if (!ledger.isEmpty(who)) throw new Error(`${toAddress(who)} is listed twice`)
        fungible.mint(who, amount)
      }
    }),
    hooks: { tryState: () => checkInvariants(ledger, maxFreezes) },
    constants: {
      ExistentialDeposit: constant(Balance, existentialDeposit, 'The least that an account can hold.'),
      MaxLocks: constant(u32, maxLocks, 'The most locks that an account should have.'),
      MaxReserves: constant(u32, maxReserves, 'The most named reserves that an account can have.'),
      MaxFreezes: constant(u32, maxFreezes, 'The most freezes that an account can have.'),
    },
    provides: currency,
  }
}
