import type { AccountId, Origin } from '../../../core'
import type { OriginCheck } from '../../../runtime'
import type { Reserves } from '../balances'
import type { Spend } from './interfaces'
import type { AssetsBenchmarks } from './weights'

/** How another pallet locks assets, or refuses a spend of them. */
export interface SpendRules<Id> {
  /**
   * Runs when a call's checks have passed and before it moves anything, and may fail the call. It does not run when
   * nothing would leave, for an admin's `burn`, or for what other pallets do through `Fungibles`.
   */
  readonly beforeSpend?: (spend: Spend<Id>) => void
  /** What another pallet has locked in an account. The minimum balance must then stay on top of it. */
  readonly frozenBalance?: (asset: Id, who: AccountId) => bigint | undefined
}

export interface SharedConfig<Id> {
  /** Deposits are reserved in the native token. */
  readonly currency: Reserves
  readonly assetDeposit: bigint
  readonly assetAccountDeposit: bigint
  readonly metadataDepositBase: bigint
  readonly metadataDepositPerByte: bigint
  readonly approvalDeposit: bigint
  /** The most bytes in a name or a symbol. */
  readonly stringLimit: number
  /** How many accounts or approvals one step of a destruction removes. */
  readonly removeItemsLimit: number
  /** Who would own and pay for an asset that `origin` creates, if it may. Any signer unless given. */
  readonly createOrigin?: (origin: Origin, asset: Id) => AccountId | undefined
  /** Root unless given. */
  readonly forceOrigin?: OriginCheck
  readonly onAccountClosed?: (asset: Id, who: AccountId) => void
  /** Each may return false to fail the call. */
  readonly onCreated?: (asset: Id, owner: AccountId) => boolean
  readonly onDestroyed?: (asset: Id) => boolean
  readonly weights?: AssetsBenchmarks
}
