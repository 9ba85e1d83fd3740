import type { AccountId, Call } from '../../../core'
import type { BenchmarksLike, OriginCheck } from '../../../runtime'
import type { WEIGHTS } from './weights'

/** What every release is configured with. */
export interface CommonConfig {
  readonly minModelBytes: number
  /** The most that a call can carry. Root sets the working limit, at or below this. */
  readonly modelBytesBound: number
  readonly maxSettingsPerSchema: number
  /** Where requests to governance go. */
  readonly proposals: { proposeWithSimpleMajority(who: AccountId, call: Call): void }
  /** Who may make the calls that are for governance only. */
  readonly governanceOrigin: OriginCheck
}

export interface SchemasConfig extends CommonConfig {
  /** Only published as a constant: as on the real chain, ids go on to 65,535. */
  readonly maxRegistrations: number
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
