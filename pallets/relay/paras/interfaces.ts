import type { HeadData, ParaGenesisArgs, ParaId, ValidationCode, ValidationCodeHash } from '../../../runtime/parachains'
import type { ParaLifecycle } from './types'

export interface ParaDirectory {
  lifecycle(id: ParaId): ParaLifecycle | undefined
  /** Whether it has come on board and is not leaving. */
  isValid(id: ParaId): boolean
  isOffboarding(id: ParaId): boolean
  /** In order. One that is becoming a parathread or leaving is among them until it has. */
  parachains(): readonly ParaId[]
  head(id: ParaId): HeadData | undefined
  /** The number of the relay parent of its head. */
  mostRecentContext(id: ParaId): number | undefined
  codeHash(id: ParaId): ValidationCodeHash | undefined
  code(hash: ValidationCodeHash): ValidationCode | undefined
  /** Whether it has no upgrade pending and is past the cooldown of the last. */
  canUpgrade(id: ParaId): boolean
}

/** What an included candidate does to its para, in this order. */
export interface ParaProgress {
  /** The para gets a go-ahead or an abort later. Does nothing if an upgrade is pending or the code is the same. */
  scheduleCodeUpgrade(id: ParaId, code: ValidationCode, includedAt: number): void
  /** Switches to the new code if that was due at the relay parent. */
  noteNewHead(id: ParaId, head: HeadData, relayParentNumber: number): void
}

/** What a registrar does to paras. Methods fail with Paras' errors, before they write anything. */
export interface ParaControl {
  scheduleOnboarding(id: ParaId, genesis: ParaGenesisArgs): void
  /** Does nothing to an id that is no para. */
  scheduleOffboarding(id: ParaId): void
  /** From parathread to parachain. */
  schedulePromotion(id: ParaId): void
  /** From parachain to parathread. */
  scheduleDemotion(id: ParaId): void
  /** Replaces the code when it is due, without telling the para. */
  scheduleCodeReplacement(id: ParaId, code: ValidationCode): void
  setHead(id: ParaId, head: HeadData): void
}
