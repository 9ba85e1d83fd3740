import type { AccountId, BenchmarksLike, Call, OriginCheck } from '../../runtime'
import type { WEIGHTS } from './weights'

export interface SchemasConfig {
  readonly minModelBytes: number
  /** The most that a call can carry. Root sets the working limit, at or below this. */
  readonly modelBytesBound: number
  /** Only published as a constant: as on the real chain, ids go on to 65,535. */
  readonly maxRegistrations: number
  readonly maxSettingsPerSchema: number
  /** Where requests for schemas and names go. */
  readonly proposals: { proposeWithSimpleMajority(who: AccountId, call: Call): void }
  /** Who may create a schema for any account, and name a schema. */
  readonly governanceOrigin: OriginCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
