import type { BenchmarksLike, OriginCheck } from '../../../runtime'
import type { Holds, Reserves } from '../balances'
import type { WEIGHTS } from './weights'

export interface PreimageConfig {
  readonly holds: Holds
  /** Deposits of the old kind are reserves. */
  readonly reserves: Pick<Reserves, 'unreserve'>
  readonly deposit: { readonly base: bigint; readonly perByte: bigint }
  /** Who may request preimages, store them for nothing and remove anybody's. */
  readonly managerOrigin: OriginCheck
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
