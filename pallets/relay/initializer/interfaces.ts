import type { Weight } from '../../../core'
import type { ParaId, SessionIndex, ValidatorId } from '../../../runtime/parachains'
import type { HostConfiguration } from '../configuration'

export interface SessionChange {
  readonly sessionIndex: SessionIndex
  /** Those that work on parachains. */
  readonly validators: readonly ValidatorId[]
  readonly queued: readonly ValidatorId[]
  readonly previousConfig: HostConfiguration
  readonly config: HostConfiguration
}

/** The hooks of a parachain pallet. The Initializer runs them, in an order that no pallet's index changes. */
export interface InitializerHooks {
  onInitialize?(block: number): Weight | void
  onFinalize?(block: number): void
  /**
   * At the very end of a session's first block, and at genesis, before the parachain pallets' own genesis configs.
   * `outgoing` are the paras that have just left, in order.
   */
  onNewSession?(change: SessionChange, outgoing: readonly ParaId[]): void
}

/** Paras' hooks, which run before the others and say which paras leave. */
export interface ParasHooks extends Omit<InitializerHooks, 'onNewSession'> {
  onNewSession(change: SessionChange): readonly ParaId[]
}
