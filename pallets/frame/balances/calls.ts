import { AccountId, Balance, bool, CompactBalance, enumeration, maxWeight, MultiAddress, vec } from '../../../core'
import { type BenchmarksOf, call, type Cost, ensureRoot, ensureSigned, type Weights } from '../../../runtime'
import type { Fungible, Preservation, Reserves } from './interfaces'
import type { Ledger } from './ledger'

export type BalancesBenchmarks = BenchmarksOf<'upgradeAccounts', [count: number]> &
  BenchmarksOf<'transferAllowDeath' | 'transferKeepAlive' | 'transferAll' | 'burnAllowDeath' | 'burnKeepAlive'> &
  BenchmarksOf<'forceSetBalanceCreating' | 'forceSetBalanceKilling'> &
  BenchmarksOf<'forceTransfer' | 'forceUnreserve' | 'forceAdjustTotalIssuance'>

export function editingAccounts(count: number, time: number): Cost {
  return { time, proof: 1485 + 2603 * count, reads: count, writes: count }
}

const Direction = enumeration('pallet_balances::types::AdjustmentDirection', ['Increase', 'Decrease'])

function preservation(keepAlive: boolean): Preservation {
  return keepAlive ? 'Preserve' : 'Expendable'
}

export function balancesCalls(
  ledger: Ledger,
  balances: Fungible,
  reserves: Reserves,
  weights: Weights<BalancesBenchmarks>,
) {
  const { storage, emit, ensure, lookup } = ledger.pallet
  const payment = { dest: MultiAddress, value: CompactBalance }

  return {
    transferAllowDeath: call(
      {
        index: 0,
        doc: 'Sends funds, even if that ends the sender’s account.',
        args: payment,
        weight: weights.transferAllowDeath,
      },
      (origin, { dest, value }) => balances.transfer(ensureSigned(origin), lookup(dest), value, 'Expendable'),
    ),
    forceTransfer: call(
      {
        index: 2,
        doc: 'Sends any account’s funds. Root only.',
        args: { source: MultiAddress, ...payment },
        weight: weights.forceTransfer,
      },
      (origin, { source, dest, value }) => {
        ensureRoot(origin)
        balances.transfer(lookup(source), lookup(dest), value, 'Expendable')
      },
    ),
    transferKeepAlive: call(
      {
        index: 3,
        doc: 'Sends funds, unless that would end the sender’s account.',
        args: payment,
        weight: weights.transferKeepAlive,
      },
      (origin, { dest, value }) => balances.transfer(ensureSigned(origin), lookup(dest), value, 'Preserve'),
    ),
    transferAll: call(
      {
        index: 4,
        doc: 'Sends all that can be sent, with or without the existential deposit.',
        args: { dest: MultiAddress, keepAlive: bool },
        weight: weights.transferAll,
      },
      (origin, { dest, keepAlive }) => {
        const who = ensureSigned(origin)
        balances.transfer(who, lookup(dest), balances.reducible(who, preservation(keepAlive)), preservation(keepAlive))
      },
    ),
    forceUnreserve: call(
      {
        index: 5,
        doc: 'Frees up to this much of an account’s reserved funds. Root only.',
        args: { who: MultiAddress, amount: Balance },
        weight: weights.forceUnreserve,
      },
      (origin, { who, amount }) => {
        ensureRoot(origin)
        reserves.unreserve(lookup(who), amount)
      },
    ),
    upgradeAccounts: call(
      {
        index: 6,
        doc: 'Moves accounts to the current rules for reference counts. It is free if nine in ten needed it.',
        args: { who: vec(AccountId) },
        weight: ({ who }) => weights.upgradeAccounts(who.length),
      },
      (origin, { who }) => {
        ensureSigned(origin)
        const upgraded = who.filter((account) => ledger.upgrade(account)).length
        return { paysFee: upgraded > 0 && 10 * upgraded >= 9 * who.length ? 'No' : 'Yes' }
      },
    ),
    forceSetBalance: call(
      {
        index: 8,
        doc: 'Sets a free balance. Less than the existential deposit counts as zero. Root only.',
        args: { who: MultiAddress, newFree: CompactBalance },
        weight: () => maxWeight(weights.forceSetBalanceCreating(), weights.forceSetBalanceKilling()),
      },
      (origin, args) => {
        ensureRoot(origin)
        const who = lookup(args.who)
        const free = args.newFree < ledger.existentialDeposit ? 0n : args.newFree
        ledger.update(who, (before) => {
          ledger.adjustIssuance(free - before.free)
          return { free }
        })
        emit('BalanceSet', { who, free })
      },
    ),
    forceAdjustTotalIssuance: call(
      {
        index: 9,
        doc: 'Changes the issuance without touching any account. Root only.',
        args: { direction: Direction, delta: CompactBalance },
        weight: weights.forceAdjustTotalIssuance,
      },
      (origin, { direction, delta }) => {
        ensureRoot(origin)
        ensure(delta > 0n, 'DeltaZero')
        const old = balances.totalIssuance()
        ledger.adjustIssuance(direction === 'Increase' ? delta : -delta)
        ensure(storage.InactiveIssuance.get() <= balances.totalIssuance(), 'IssuanceDeactivated')
        emit('TotalIssuanceForced', { old, new: balances.totalIssuance() })
      },
    ),
    burn: call(
      {
        index: 10,
        doc: 'Destroys some of the caller’s tokens.',
        args: { value: CompactBalance, keepAlive: bool },
        // FRAME has these two the wrong way round, and fees follow it.
        weight: ({ keepAlive }) => (keepAlive ? weights.burnAllowDeath() : weights.burnKeepAlive()),
      },
      (origin, { value, keepAlive }) => balances.burn(ensureSigned(origin), value, preservation(keepAlive)),
    ),
  }
}
