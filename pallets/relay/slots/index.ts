import { AccountId, Balance, BlockNumber, errorOf, type Weight } from '../../../core'
import { call, constant, ensureOrigin, ensureSigned, isRoot } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'
import type { SlotsConfig } from './config'
import { declared, LeasePeriod } from './declaration'
import { LeaseBook } from './leases'
import { WEIGHTS } from './weights'

export interface LeaseExchange {
  /** The deposits stay with the accounts that made them. */
  swapLeases(one: ParaId, other: ParaId): void
}

export const Slots = declared.implement((pallet, config: SlotsConfig) => {
  const { storage, emit, ensure, system } = pallet
  const { registrar, leasePeriod, leaseOffset = 0, forceOrigin = isRoot } = config
  if (!Number.isInteger(leasePeriod) || leasePeriod < 1)
    throw new TypeError('a lease period must be at least one block')
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const book = new LeaseBook(pallet, config)

  /** Every parachain without a lease is demoted, also one that never had any. A para between states is passed over. */
  function startPeriod(index: number): Weight {
    emit('NewLeasePeriod', { leasePeriod: index })
    const parachains = registrar.parachains()
    const leased = book.advance()
    for (const id of leased) errorOf(() => registrar.makeParachain(id))
    for (const id of parachains) if (!leased.has(id)) errorOf(() => registrar.makeParathread(id))
    return weights.startPeriod(parachains.length, leased.size)
  }

  const exchange: LeaseExchange = {
    swapLeases(one, other) {
      const leases = storage.Leases.get(one)
      storage.Leases.set(one, storage.Leases.get(other))
      storage.Leases.set(other, leases)
    },
  }

  return {
    calls: {
      forceLease: call(
        {
          index: 0,
          doc: 'Leases periods for a para, and reserves the amount from the leaser until they are over.',
          args: {
            para: ParaId,
            leaser: AccountId,
            amount: Balance,
            periodBegin: LeasePeriod,
            periodCount: LeasePeriod,
          },
          weight: weights.forceLease,
        },
        (origin, terms) => {
          ensureOrigin(origin, forceOrigin)
          const elapsed = system.blockNumber() - leaseOffset
          ensure(elapsed >= 0, 'LeaseError')
          book.lease(terms, Math.floor(elapsed / leasePeriod))
        },
      ),
      clearAllLeases: call(
        {
          index: 1,
          doc: 'Ends a para’s leases and returns their deposits. It stays a parachain until the next period.',
          args: { para: ParaId },
          weight: weights.clearAllLeases,
        },
        (origin, { para }) => {
          ensureOrigin(origin, forceOrigin)
          book.clear(para)
        },
      ),
      triggerOnboard: call(
        {
          index: 2,
          doc: 'Makes a parachain of a parathread whose lease is running now.',
          args: { para: ParaId },
          weight: weights.triggerOnboard,
        },
        (origin, { para }) => {
          ensureSigned(origin)
          ensure(storage.Leases.get(para)[0] !== undefined, 'ParaNotOnboarding')
          registrar.makeParachain(para)
        },
      ),
    },
    constants: {
      LeasePeriod: constant(BlockNumber, leasePeriod, 'How many blocks a lease period lasts.'),
      LeaseOffset: constant(BlockNumber, leaseOffset, 'The block at which period zero begins.'),
    },
    hooks: {
      onInitialize(block) {
        const elapsed = block - leaseOffset
        return elapsed >= 0 && elapsed % leasePeriod === 0 ? startPeriod(elapsed / leasePeriod) : undefined
      },
    },
    provides: exchange,
  }
})
