import { BlockNumber, struct, sumWeights, unit, value, type Value, vec, type Weight, ZERO_WEIGHT } from '../../../core'
import {
  type Benchmarks,
  type BenchmarksLike,
  call,
  definePallet,
  ensureOrigin,
  isRoot,
  type OriginCheck,
} from '../../../runtime'
import { consensusDigest, type ParaId, SessionIndex, ValidatorId } from '../../../runtime/parachains'
import type { KeyedValidator, SessionHandler } from '../../frame/session'
import type { HostConfiguration, HostSettings } from '../configuration'
import type { SharedState } from '../paras-shared'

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

const MODULE = 'polkadot_runtime_parachains::initializer'

/** As Paseo charges it, in a block with no logs. */
const WEIGHTS = {
  forceApprove: () => ({ time: 8_298_434, proof: 1480, reads: 1, writes: 1 }),
} satisfies Benchmarks

const BufferedSessionChange = struct(`${MODULE}::BufferedSessionChange`, {
  validators: vec(ValidatorId),
  queued: vec(ValidatorId),
  sessionIndex: SessionIndex,
})
type BufferedSessionChange = Value<typeof BufferedSessionChange>

export interface InitializerConfig {
  readonly configuration: HostSettings
  readonly shared: SharedState
  readonly paras: ParasHooks
  /** Those of ParaScheduler, ParaInclusion, Dmp and Hrmp, in that order. At the end of a block they run backwards. */
  readonly hooks: readonly InitializerHooks[]
  /** Root unless given. */
  readonly forceOrigin?: OriginCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

const paraKeys = (validators: readonly KeyedValidator[]): ValidatorId[] =>
  validators.map(([, keys]) => keys.paraValidator)

export const Initializer = definePallet('Initializer', {
  doc: 'Runs the parachain pallets’ hooks in order, and holds a change of session back until its block ends.',
  module: `${MODULE}::pallet`,
  storage: {
    HasInitialized: value(unit, { doc: 'Never there between blocks.' }),
    BufferedSessionChanges: value(vec(BufferedSessionChange), {
      default: [],
      doc: 'The changes of session in the open block. The last one is applied.',
    }),
  },
}).implement(({ storage, system, weigh }, config: InitializerConfig) => {
  const { configuration, shared, paras, hooks, forceOrigin = isRoot } = config
  const weights = weigh(config.weights ?? WEIGHTS)
  const forwards = [paras, ...hooks]
  const backwards = forwards.toReversed()

  function startSession({ sessionIndex, validators: all, queued }: BufferedSessionChange): void {
    const previousConfig = configuration.active()
    configuration.startSession(sessionIndex)
    const active = configuration.active()
    const validators = shared.startSession(sessionIndex, all, active.maxValidators)
    const change = { sessionIndex, validators, queued, previousConfig, config: active }
    const outgoing = paras.onNewSession(change)
    for (const each of hooks) each.onNewSession?.(change, outgoing)
  }

  // The block's candidates were made under the old session, so its rules must hold until the block ends.
  const sessionHandler: SessionHandler = ({ index, validators, queued }) => {
    const change = { validators: paraKeys(validators), queued: paraKeys(queued), sessionIndex: index }
    if (index === 0) startSession(change)
    else storage.BufferedSessionChanges.append(change)
  }

  return {
    calls: {
      forceApprove: call(
        {
          index: 0,
          doc: 'Tells validators, in the header, to take all candidates up to a block as approved.',
          args: { upTo: BlockNumber },
          weight: weights.forceApprove,
          class: 'Operational',
        },
        (origin, { upTo }) => {
          ensureOrigin(origin, forceOrigin)
          system.depositLog(consensusDigest({ type: 'ForceApprove', value: upTo }))
        },
      ),
    },
    hooks: {
      onInitialize: (block) => sumWeights(forwards.map((each) => each.onInitialize?.(block) ?? ZERO_WEIGHT)),
      onFinalize(block) {
        for (const each of backwards) each.onFinalize?.(block)
        const change = storage.BufferedSessionChanges.get().at(-1)
        if (!change) return
        storage.BufferedSessionChanges.remove()
        startSession(change)
      },
    },
    provides: { sessionHandler },
  }
})
