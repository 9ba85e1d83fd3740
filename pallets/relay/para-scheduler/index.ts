import { BlockNumber, value } from '../../../core'
import { definePallet } from '../../../runtime'
import { type GroupRotationInfo, type ParaId, rotationsSoFar } from '../../../runtime/parachains'
import type { HostSettings } from '../configuration'
import type { InitializerHooks } from '../initializer'
import type { ParaDirectory } from '../paras'
import type { SharedState } from '../paras-shared'

export interface Schedule {
  /** The para of each core in this session. A spare core has none. */
  cores(): readonly (ParaId | undefined)[]
  /** As many as there are cores, each of validators' indices. None without validators. */
  groups(): readonly (readonly number[])[]
  rotation(now: number): GroupRotationInfo
  /** The block at which a candidate that was backed in `backedIn` loses its core, as things stand. */
  timeOutAt(backedIn: number): number
}

export interface ParaSchedulerConfig {
  readonly configuration: HostSettings
  readonly shared: SharedState
  readonly paras: ParaDirectory
}

/** Splits validators evenly, larger groups first. Where Polkadot would leave a group empty, one serves in several. */
function divide(validators: number, groups: number): number[][] {
  if (validators === 0) return []
  const [size, longer] = [Math.floor(validators / groups), validators % groups]
  return Array.from({ length: groups }, (_, group) => {
    if (size === 0) return [group % validators]
    const first = group * size + Math.min(group, longer)
    return Array.from({ length: group < longer ? size + 1 : size }, (_, position) => first + position)
  })
}

export const ParaScheduler = definePallet('ParaScheduler', {
  doc: 'Gives each parachain a core, and each core a group of validators.',
  module: 'polkadot_runtime_parachains::scheduler::pallet',
  storage: {
    SessionStartBlock: value(BlockNumber, { default: 0, doc: 'The first block under this session’s rules.' }),
  },
}).implement(({ storage, system }, { configuration, shared, paras }: ParaSchedulerConfig) => {
  // Cores and groups follow from what only a new session changes, so they need no storage.
  const schedule: Schedule = {
    cores() {
      const parachains = paras.parachains()
      const { maxValidatorsPerCore } = configuration.active()
      const forValidators = maxValidatorsPerCore ? Math.floor(shared.validators().length / maxValidatorsPerCore) : 0
      return Array.from({ length: Math.max(parachains.length, forValidators) }, (_, core) => parachains[core])
    },

    groups: () => divide(shared.validators().length, schedule.cores().length),

    rotation: (now) => ({
      sessionStartBlock: storage.SessionStartBlock.get(),
      groupRotationFrequency: configuration.active().groupRotationFrequency,
      now,
    }),

    // As in Polkadot, candidates only time out for one availability period after the groups have moved on.
    timeOutAt(backedIn) {
      const { parasAvailabilityPeriod: period, groupRotationFrequency: frequency } = configuration.active()
      const now = system.blockNumber()
      const lastRotation = (block: number): number =>
        storage.SessionStartBlock.get() + rotationsSoFar(schedule.rotation(block)) * frequency
      return period + (now + 1 < lastRotation(now + 1) + period ? backedIn : lastRotation(now) + frequency)
    },
  }

  const hooks: InitializerHooks = { onNewSession: () => storage.SessionStartBlock.set(system.blockNumber() + 1) }

  return { provides: { schedule, hooks } }
})
