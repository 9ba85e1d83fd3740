import { type AccountId, errorOf, max, saturatingSub } from '../../../core'
import type { ParaId } from '../../../runtime/parachains'
import type { SlotsConfig } from './config'
import type { Leases, SlotsContext } from './declaration'

/** Every period up to a lease's last takes room in the list. Polkadot runs out of memory instead of saying so. */
const MAX_PERIODS_AHEAD = 100_000

export interface LeaseTerms {
  readonly para: ParaId
  readonly leaser: AccountId
  readonly amount: bigint
  readonly periodBegin: number
  readonly periodCount: number
}

/** What each leaser has reserved. */
function depositsOf(leases: Leases): Map<AccountId, bigint> {
  const deposits = new Map<AccountId, bigint>()
  for (const lease of leases) if (lease) deposits.set(lease[0], max(lease[1], deposits.get(lease[0]) ?? 0n))
  return deposits
}

export class LeaseBook {
  constructor(
    private readonly pallet: SlotsContext,
    private readonly config: SlotsConfig,
  ) {}

  lease({ para, leaser, amount, periodBegin, periodCount }: LeaseTerms, currentPeriod: number): void {
    const { storage, ensure, emit } = this.pallet
    const { currency, registrar } = this.config
    const leases = storage.Leases.get(para)
    const first = periodBegin - currentPeriod
    const end = first + periodCount
    ensure(first >= 0 && end <= MAX_PERIODS_AHEAD && !leases.slice(first, end).some(Boolean), 'LeaseError')
    const extraReserved = saturatingSub(amount, depositsOf(leases).get(leaser) ?? 0n)
    ensure(!errorOf(() => currency.reserve(leaser, extraReserved)), 'LeaseError')
    const lease = [leaser, amount] as const
    const length = Math.max(leases.length, end)
    storage.Leases.set(
      para,
      Array.from({ length }, (_, at) => (first <= at && at < end ? lease : leases[at])),
    )
    // A para that is no parathread yet keeps its lease, and `triggerOnboard` can try again.
    if (first === 0) errorOf(() => registrar.makeParachain(para))
    emit('Leased', { paraId: para, leaser, periodBegin, periodCount, extraReserved, totalAmount: amount })
  }

  clear(para: ParaId): void {
    const deposits = [...depositsOf(this.pallet.storage.Leases.take(para))]
    deposits.sort(([left], [right]) => (left < right ? -1 : 1))
    for (const [leaser, deposit] of deposits) this.config.currency.unreserve(leaser, deposit)
  }

  /** Drops the period that has ended from every list. Returns the paras that have a lease for the new one. */
  advance(): Set<ParaId> {
    const { Leases } = this.pallet.storage
    const leased = new Set<ParaId>()
    for (const [[para], leases] of [...Leases.entries()]) {
      if (leases.length === 0) continue
      const [ended, ...rest] = leases
      Leases.set(para, rest.length > 0 ? rest : undefined)
      if (rest[0]) leased.add(para)
      if (!ended) continue
      const [leaser, amount] = ended
      this.config.currency.unreserve(leaser, saturatingSub(amount, depositsOf(rest).get(leaser) ?? 0n))
    }
    return leased
  }
}
