/**
 * New code is proposed, voted on, and then due after a delay. If the para proposed it in a candidate, it gets a
 * go-ahead then, and the code changes with its next head. Otherwise the code is replaced under it as soon as it is due.
 */
import { U32_MAX } from '../../../core'
import {
  consensusDigest,
  type HeadData,
  type ParaId,
  type ValidationCode,
  type ValidationCodeHash,
  validationCodeHash,
} from '../../../runtime/parachains'
import type { CodeStore } from './code-store'
import type { ParasConfig } from './config'
import type { ParasContext } from './declaration'
import type { Prechecks } from './prechecks'
import { takeDue, withEntry } from './sorted'
import type { PvfCheckCause, SetGoAhead } from './types'

type Proposal = Extract<PvfCheckCause, { type: 'Upgrade' }>['value']

const later = (block: number, delay: number): number => Math.min(block + delay, U32_MAX)

export class Upgrades {
  constructor(
    private readonly pallet: ParasContext,
    private readonly config: ParasConfig,
    private readonly codes: CodeStore,
    private readonly prechecks: Prechecks,
  ) {}

  isAllowed(id: ParaId): boolean {
    const { FutureCodeHash, UpgradeRestrictionSignal } = this.pallet.storage
    return !FutureCodeHash.has(id) && !UpgradeRestrictionSignal.has(id)
  }

  propose(id: ParaId, code: ValidationCode, includedAt: number, setGoAhead: SetGoAhead): void {
    const { storage } = this.pallet
    const hash = validationCodeHash(code)
    if (storage.FutureCodeHash.has(id) || storage.CurrentCodeHash.get(id) === hash) return
    const restrictedUntil = later(includedAt, this.config.configuration.active().validationUpgradeCooldown)
    storage.FutureCodeHash.set(id, hash)
    storage.UpgradeRestrictionSignal.set(id, 'Present')
    storage.UpgradeCooldowns.set(withEntry(storage.UpgradeCooldowns.get(), id, restrictedUntil))
    this.prechecks.start({ type: 'Upgrade', value: { id, includedAt, setGoAhead } }, hash, code)
  }

  /** A proposal from outside the para counts as a candidate's that is included one delay from now. */
  proposeReplacement(id: ParaId, code: ValidationCode): void {
    const { ensure, emit, system } = this.pallet
    ensure(this.isAllowed(id), 'CannotUpgradeCode')
    this.propose(id, code, later(system.blockNumber(), this.config.configuration.active().validationUpgradeDelay), 'No')
    emit('CodeUpgradeScheduled', id)
  }

  confirm({ id, includedAt, setGoAhead }: Proposal, hash: ValidationCodeHash): void {
    const { storage, system } = this.pallet
    const { validationUpgradeDelay, minimumValidationUpgradeDelay } = this.config.configuration.active()
    const earliest = later(system.blockNumber(), minimumValidationUpgradeDelay)
    const dueAt = Math.max(later(includedAt, validationUpgradeDelay), earliest)
    storage.FutureCodeUpgrades.set(id, dueAt)
    if (setGoAhead === 'Yes') storage.UpcomingUpgrades.set(withEntry(storage.UpcomingUpgrades.get(), id, dueAt))
    system.depositLog(consensusDigest({ type: 'ParaScheduleUpgradeCode', value: [id, hash, dueAt] }))
  }

  cancel({ id }: Proposal): void {
    this.pallet.storage.UpgradeGoAheadSignal.set(id, 'Abort')
    this.pallet.storage.FutureCodeHash.remove(id)
  }

  noteNewHead(id: ParaId, head: HeadData, relayParentNumber: number): void {
    const { storage } = this.pallet
    storage.Heads.set(id, head)
    storage.MostRecentContext.set(id, relayParentNumber)
    const dueAt = storage.FutureCodeUpgrades.get(id)
    // With no upgrade to come, any signal is an abort that the para has now seen.
    if (dueAt === undefined || dueAt <= relayParentNumber) storage.UpgradeGoAheadSignal.remove(id)
    if (dueAt !== undefined && dueAt <= relayParentNumber) this.#apply(id, dueAt)
    this.config.onNewHead?.(id)
  }

  /** Returns how many upgrades it moved on. */
  startBlock(block: number): number {
    const { UpcomingUpgrades, UpgradeGoAheadSignal, FutureCodeUpgrades } = this.pallet.storage
    const signalled = takeDue(UpcomingUpgrades, block)
    for (const id of signalled) UpgradeGoAheadSignal.set(id, 'GoAhead')
    const replaced = [...FutureCodeUpgrades.entries()].filter(
      ([[id], dueAt]) => dueAt <= block && UpgradeGoAheadSignal.get(id) !== 'GoAhead',
    )
    for (const [[id], dueAt] of replaced) this.#apply(id, dueAt)
    return signalled.length + replaced.length
  }

  /** At the end of the block: its candidates were built while the restriction held. */
  liftRestrictions(block: number): void {
    const { UpgradeCooldowns, UpgradeRestrictionSignal } = this.pallet.storage
    for (const id of takeDue(UpgradeCooldowns, block)) UpgradeRestrictionSignal.remove(id)
  }

  #apply(id: ParaId, dueAt: number): void {
    const { FutureCodeUpgrades, FutureCodeHash } = this.pallet.storage
    FutureCodeUpgrades.remove(id)
    const hash = FutureCodeHash.take(id)
    if (hash) this.codes.replace(id, hash, dueAt)
  }
}
