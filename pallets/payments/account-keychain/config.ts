import type { Call } from '../../../core'
import type { BenchmarksLike } from '../../../runtime'
import type { AssetCalls } from '../../frame/assets'
import type { UnixTime } from '../../frame/timestamp'
import type { WEIGHTS } from './weights'

export interface AccountKeychainConfig {
  readonly time: UnixTime
  readonly assetCalls: AssetCalls
  /** The calls that hand the account's power to somebody else, such as adding a proxy. No access key makes them. */
  needsMainKey(call: Call): boolean
  /** The calls that move value where no limit counts it, such as the native token's. No key with limits makes them. */
  escapesLimits(call: Call): boolean
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
