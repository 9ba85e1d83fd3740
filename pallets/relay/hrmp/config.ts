import type { BenchmarksLike, OriginCheck } from '../../../runtime'
import type { Location, VersionedXcm, Xcm } from '../../../runtime/xcm'
import type { Reserves } from '../../frame/balances'
import type { HostSettings } from '../configuration'
import type { DownwardQueues } from '../dmp'
import type { ParaOrigins } from '../parachains-origin'
import type { ParaDirectory } from '../paras'
import type { WEIGHTS } from './weights'

export interface HrmpConfig {
  readonly configuration: HostSettings
  readonly paras: ParaDirectory
  readonly origins: ParaOrigins
  readonly currency: Reserves
  readonly downward: DownwardQueues
  /** A notification in the version of XCM that a para speaks. Without an answer, it goes in the latest. */
  readonly wrapVersion?: (destination: Location, message: Xcm) => VersionedXcm | undefined
  /** Who may force things. Root unless given. */
  readonly channelManager?: OriginCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
