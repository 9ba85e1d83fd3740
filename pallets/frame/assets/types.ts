import {
  AccountId,
  Balance,
  bool,
  boundedBytes,
  enumeration,
  NO_BYTES,
  struct,
  u32,
  u8,
  unit,
  type Value,
  variants,
} from '../../../core'

const TYPES = 'pallet_assets::types'

const AssetStatus = enumeration(`${TYPES}::AssetStatus`, ['Live', 'Frozen', 'Destroying'])

export const AssetDetails = struct(
  { path: `${TYPES}::AssetDetails`, params: { Balance, AccountId, DepositBalance: Balance } },
  {
    owner: AccountId,
    issuer: AccountId,
    admin: AccountId,
    freezer: AccountId,
    supply: Balance,
    deposit: Balance,
    minBalance: Balance,
    isSufficient: bool,
    accounts: u32,
    sufficients: u32,
    approvals: u32,
    status: AssetStatus,
  },
)
export type AssetDetails = Value<typeof AssetDetails>

/** Nothing leaves a frozen account. Nothing enters a blocked one either. */
const AccountStatus = enumeration(`${TYPES}::AccountStatus`, ['Liquid', 'Frozen', 'Blocked'])
export type AccountStatus = Value<typeof AccountStatus>

/** What pays for an asset account: a reference on the System account, or a deposit from the holder or somebody else. */
const ExistenceReason = variants(
  { path: `${TYPES}::ExistenceReason`, params: { Balance, AccountId } },
  { Consumer: null, Sufficient: null, DepositHeld: Balance, DepositRefunded: null, DepositFrom: [AccountId, Balance] },
)
export type ExistenceReason = Value<typeof ExistenceReason>

export const AssetAccount = struct(
  { path: `${TYPES}::AssetAccount`, params: { Balance, DepositBalance: Balance, Extra: unit, AccountId } },
  { balance: Balance, status: AccountStatus, reason: ExistenceReason, extra: unit },
)
export type AssetAccount = Value<typeof AssetAccount>

export const Approval = struct(
  { path: `${TYPES}::Approval`, params: { Balance, DepositBalance: Balance } },
  { amount: Balance, deposit: Balance },
)

const BoundedString = boundedBytes()

export const AssetMetadata = struct(
  { path: `${TYPES}::AssetMetadata`, params: { DepositBalance: Balance, BoundedString } },
  { deposit: Balance, name: BoundedString, symbol: BoundedString, decimals: u8, isFrozen: bool },
)
export type AssetMetadata = Value<typeof AssetMetadata>

export const NO_METADATA: AssetMetadata = {
  deposit: 0n,
  name: NO_BYTES,
  symbol: NO_BYTES,
  decimals: 0,
  isFrozen: false,
}

/** An asset that nobody holds yet, whose owner has every role. */
export function newAsset(owner: AccountId, minBalance: bigint, isSufficient: boolean): AssetDetails {
  const team = { owner, issuer: owner, admin: owner, freezer: owner }
  const counts = { accounts: 0, sufficients: 0, approvals: 0 }
  return { ...team, supply: 0n, deposit: 0n, minBalance, isSufficient, ...counts, status: 'Live' }
}
