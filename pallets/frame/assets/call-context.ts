import type { AccountId, Origin, TypeParameter } from '../../../core'
import { ensureSigned, type OriginCheck, type Weights } from '../../../runtime'
import type { Ledger } from './ledger'
import type { AssetsBenchmarks } from './weights'

/** What every group of calls is made from. */
export interface CallContext<Id> {
  /** The type of an asset's id as an argument. */
  readonly id: TypeParameter<Id>
  readonly ledger: Ledger<Id>
  readonly weights: Weights<AssetsBenchmarks>
  readonly isForced: OriginCheck
}

/** The signer whose role has yet to be checked, or undefined for the origin that needs none. */
export function signerUnlessForced(origin: Origin, isForced: OriginCheck): AccountId | undefined {
  return isForced(origin) ? undefined : ensureSigned(origin)
}
