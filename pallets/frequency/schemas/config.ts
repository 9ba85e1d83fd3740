import type { AccountId, Call } from '../../../core'
import type { OriginCheck } from '../../../runtime'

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
