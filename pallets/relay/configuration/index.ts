import { type BenchmarksLike, genesis } from '../../../runtime'
import type { SessionIndex } from '../../../runtime/parachains'
import type { SharedState } from '../paras-shared'
import { configurationCalls } from './calls'
import { inconsistencyOf } from './consistency'
import { declared } from './declaration'
import { DEFAULT_CONFIGURATION, HostConfiguration } from './types'
import { WEIGHTS } from './weights'

export { DEFAULT_CONFIGURATION, HostConfiguration }

export interface HostSettings {
  active(): HostConfiguration
  /** For the Initializer: activates the latest pending configuration that is due. */
  startSession(index: SessionIndex): void
}

export interface ConfigurationConfig {
  readonly shared: SharedState
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}

export const Configuration = declared.implement((pallet, { shared, weights = WEIGHTS }: ConfigurationConfig) => {
  const { storage } = pallet
  const settings: HostSettings = {
    active: () => storage.ActiveConfig.get(),
    startSession(index) {
      const pending = storage.PendingConfigs.get()
      const due = pending.findLast(([at]) => at <= index)
      if (!due) return
      storage.ActiveConfig.set(due[1])
      storage.PendingConfigs.set(pending.filter(([at]) => at > index))
    },
  }

  return {
    calls: configurationCalls(pallet, shared, pallet.weigh(weights)),
    genesis: genesis({ config: HostConfiguration }, { config: DEFAULT_CONFIGURATION }, ({ config }) => {
      const inconsistency = inconsistencyOf(config)
      if (inconsistency) throw new Error(inconsistency)
      storage.ActiveConfig.set(config)
    }),
    provides: settings,
  }
})
