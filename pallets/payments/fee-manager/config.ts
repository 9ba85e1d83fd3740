import type { AccountId } from '../../../core'
import type { BenchmarksLike } from '../../../runtime'
import type { Fungibles } from '../../frame/assets'
import type { SpendingLimits } from '../account-keychain'
import type { WEIGHTS } from './weights'

export interface FeeManagerConfig {
  readonly fungibles: Fungibles
  /** For payers and validators that have not chosen. */
  readonly defaultToken: number
  /** Pools swap at a fixed rate, so all such tokens must have the same decimals, which fees are priced in. */
  isUsd(token: number): boolean
  /** Of the open block. Undefined while the transaction pool judges. */
  author(): AccountId | undefined
  /** Everybody who may author the next block. */
  validators(): readonly AccountId[]
  /** AccountKeychain's, if the runtime has it. */
  readonly limits?: SpendingLimits
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
