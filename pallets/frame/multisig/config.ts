import type { BenchmarksLike } from '../../../runtime'
import type { Reserves } from '../balances'
import type { WEIGHTS } from './weights'

export interface MultisigConfig {
  readonly reserves: Pick<Reserves, 'reserve' | 'unreserve'>
  /** Whoever opens an operation reserves `base`, and `factor` for each approval that it needs. */
  readonly deposit: { readonly base: bigint; readonly factor: bigint }
  /** With the caller. */
  readonly maxSignatories: number
  readonly weights?: BenchmarksLike<typeof WEIGHTS>
}
