import { NO_BYTES } from '../../../core'
import { type ParaGenesisArgs, type ParaId, type SessionIndex, validationCodeHash } from '../../../runtime/parachains'
import type { CodeStore } from './code-store'
import type { ParasConfig } from './config'
import type { ParasContext } from './declaration'
import type { Prechecks } from './prechecks'
import { withMember, withoutMember } from './sorted'
import type { ParaLifecycle } from './types'

export function isOffboarding(lifecycle: ParaLifecycle | undefined): boolean {
  return lifecycle === 'OffboardingParachain' || lifecycle === 'OffboardingParathread'
}

/** A para comes, changes its kind or goes in two steps: it is marked now, and moved on as a later session begins. */
export class Lifecycles {
  constructor(
    private readonly pallet: ParasContext,
    private readonly config: ParasConfig,
    private readonly codes: CodeStore,
    private readonly prechecks: Prechecks,
  ) {}

  scheduleOnboarding(id: ParaId, genesis: ParaGenesisArgs): void {
    const { storage, ensure } = this.pallet
    const { validationCode } = genesis
    ensure(!storage.ParaLifecycles.has(id) && validationCode.length > 0, 'CannotOnboard')
    const hash = validationCodeHash(validationCode)
    storage.ParaLifecycles.set(id, 'Onboarding')
    storage.UpcomingParasGenesis.set(id, { ...genesis, validationCode: NO_BYTES })
    storage.CurrentCodeHash.set(id, hash)
    this.prechecks.start({ type: 'Onboarding', value: id }, hash, validationCode)
  }

  /** Its code is accepted. The sessions that the vote took count towards the delay. */
  confirmOnboarding(id: ParaId, sessionsWaited: number): void {
    const { shared } = this.config
    this.queue(id, shared.sessionIndex() + Math.max(shared.sessionDelay - sessionsWaited, 1))
  }

  cancelOnboarding(id: ParaId): void {
    const { UpcomingParasGenesis, CurrentCodeHash, ParaLifecycles } = this.pallet.storage
    for (const item of [UpcomingParasGenesis, CurrentCodeHash, ParaLifecycles]) item.remove(id)
  }

  scheduleOffboarding(id: ParaId): void {
    const { storage, ensure } = this.pallet
    const futureCode = storage.FutureCodeHash.get(id)
    ensure(!futureCode || !storage.PvfActiveVoteMap.has(futureCode), 'CannotOffboard')
    const lifecycle = storage.ParaLifecycles.get(id)
    if (!lifecycle) return
    ensure(lifecycle === 'Parathread' || lifecycle === 'Parachain', 'CannotOffboard')
    ensure(!this.config.hasUpwardMessages?.(id), 'CannotOffboard')
    this.#mark(id, lifecycle === 'Parachain' ? 'OffboardingParachain' : 'OffboardingParathread')
  }

  schedulePromotion(id: ParaId): void {
    this.pallet.ensure(this.#lifecycleOf(id) === 'Parathread', 'CannotUpgrade')
    this.#mark(id, 'UpgradingParathread')
  }

  scheduleDemotion(id: ParaId): void {
    this.pallet.ensure(this.#lifecycleOf(id) === 'Parachain', 'CannotDowngrade')
    this.#mark(id, 'DowngradingParachain')
  }

  queue(id: ParaId, session: SessionIndex): void {
    const { ActionsQueue } = this.pallet.storage
    ActionsQueue.set(session, withMember(ActionsQueue.get(session), id))
  }

  /** Returns the paras that have left. */
  startSession(session: SessionIndex): ParaId[] {
    const { storage } = this.pallet
    const outgoing: ParaId[] = []
    for (const id of storage.ActionsQueue.take(session)) {
      const lifecycle = storage.ParaLifecycles.get(id)
      const genesis = lifecycle === 'Onboarding' && storage.UpcomingParasGenesis.take(id)
      if (genesis) this.onboard(id, genesis)
      else if (lifecycle === 'UpgradingParathread') this.#settle(id, 'Parachain')
      else if (lifecycle === 'DowngradingParachain') this.#settle(id, 'Parathread')
      else if (isOffboarding(lifecycle)) outgoing.push(id)
    }
    for (const id of outgoing) this.#offboard(id)
    return outgoing
  }

  /** Only a para of the genesis block brings its code along: the others' has been through its vote. */
  onboard(id: ParaId, { genesisHead, validationCode, paraKind }: ParaGenesisArgs): void {
    const { storage } = this.pallet
    if (paraKind) this.#settle(id, 'Parachain')
    else storage.ParaLifecycles.set(id, 'Parathread')
    storage.Heads.set(id, genesisHead)
    storage.MostRecentContext.set(id, 0)
    if (validationCode.length === 0) return
    const hash = validationCodeHash(validationCode)
    this.codes.retain(hash, validationCode)
    storage.CurrentCodeHash.set(id, hash)
  }

  #offboard(id: ParaId): void {
    const { storage, system } = this.pallet
    const { Heads, MostRecentContext, FutureCodeUpgrades, UpgradeGoAheadSignal, UpgradeRestrictionSignal } = storage
    this.#settle(id, undefined)
    for (const item of [Heads, MostRecentContext, FutureCodeUpgrades, UpgradeGoAheadSignal, UpgradeRestrictionSignal]) {
      item.remove(id)
    }
    for (const timetable of [storage.UpcomingUpgrades, storage.UpgradeCooldowns]) {
      timetable.set(timetable.get().filter(([other]) => other !== id))
    }
    const futureCode = storage.FutureCodeHash.take(id)
    if (futureCode) this.codes.release(futureCode)
    this.codes.retire(id, system.blockNumber())
  }

  #settle(id: ParaId, lifecycle: 'Parachain' | 'Parathread' | undefined): void {
    const { ParaLifecycles, Parachains } = this.pallet.storage
    ParaLifecycles.set(id, lifecycle)
    Parachains.set((lifecycle === 'Parachain' ? withMember : withoutMember)(Parachains.get(), id))
  }

  #mark(id: ParaId, lifecycle: ParaLifecycle): void {
    this.pallet.storage.ParaLifecycles.set(id, lifecycle)
    this.queue(id, this.config.shared.scheduledSession())
  }

  #lifecycleOf(id: ParaId): ParaLifecycle {
    return this.pallet.storage.ParaLifecycles.get(id) ?? this.pallet.fail('NotRegistered')
  }
}
