import { concatBytes, type Hex, toHex, utf8 } from '../bytes'
import {
  alias,
  byteArray,
  bytes,
  compact,
  expected,
  fromJson,
  mapped,
  newtype,
  struct,
  type Type,
  u128,
  u32,
  unit,
  type Value,
  variants,
  withJson,
} from '../codec'
import { ethereumAccount, fromAddress, toAddress } from '../crypto'

export type Hash = Hex
export const Hash: Type<Hash> = newtype('primitive_types::H256', byteArray(32))
export const ZERO_HASH: Hash = `0x${'00'.repeat(32)}`

export const BlockNumber = alias('BlockNumber', u32)
export const Balance = alias('Balance', u128)

export type AccountId = Hex
export const AccountId: Type<AccountId> = alias(
  'AccountId',
  withJson(newtype('sp_core::crypto::AccountId32', byteArray(32)), {
    to: (id) => toAddress(id),
    from(json) {
      if (Array.isArray(json)) return fromJson(Hash, json)
      if (typeof json === 'string' && /^0x|^[\da-f]{64}$/i.test(json)) return fromJson(Hash, json)
      const id = typeof json === 'string' ? fromAddress(json) : undefined
      if (!id) throw expected('an SS58 address', json)
      return id
    },
  }),
)

/** The account that a pallet owns, from its eight-letter id and perhaps more bytes. */
export function palletAccount(palletId: string, suffix: Uint8Array = new Uint8Array()): AccountId {
  return toHex(concatBytes([utf8(`modl${palletId}`), suffix, new Uint8Array(32)]).subarray(0, 32))
}

const NoIndex: Type<undefined> = { ...unit, shape: { kind: 'compact', inner: unit } }

const AddressVariants = variants(
  { path: 'sp_runtime::multiaddress::MultiAddress', params: { AccountId, AccountIndex: unit } },
  { Id: AccountId, Index: NoIndex, Raw: bytes, Address32: byteArray(32), Address20: byteArray(20) },
)

/** Nearly always an account's id, which is written bare. */
export type MultiAddress = AccountId | Exclude<Value<typeof AddressVariants>, { type: 'Id' }>
export const MultiAddress: Type<MultiAddress> = alias(
  'AccountIdLookupOf<T>',
  mapped(AddressVariants, {
    to: (address: MultiAddress) => (typeof address === 'string' ? ({ type: 'Id', value: address } as const) : address),
    from: (address) => (address.type === 'Id' ? address.value : address),
  }),
)

/** The account at an address, or undefined if the runtime knows none there. */
export type AddressLookup = (address: MultiAddress) => AccountId | undefined

export const lookupById: AddressLookup = (address) => (typeof address === 'string' ? address : undefined)

/** Also takes an Ethereum address. */
export const lookupWithEthereum: AddressLookup = (address) =>
  typeof address !== 'string' && address.type === 'Address20' ? ethereumAccount(address.value) : lookupById(address)

/** System stores this with each account, and Balances gives it its meaning. */
export const AccountData = struct('pallet_balances::types::AccountData', {
  free: Balance,
  reserved: Balance,
  frozen: Balance,
  flags: newtype('pallet_balances::types::ExtraFlags', u128),
})
export type AccountData = Value<typeof AccountData>

/** The one flag, the top bit, marks an account whose reference counts follow the current rules. */
export const EMPTY_ACCOUNT_DATA: AccountData = { free: 0n, reserved: 0n, frozen: 0n, flags: 1n << 127n }

export const AccountInfo = struct('frame_system::AccountInfo', {
  nonce: alias('Nonce', u32),
  consumers: alias('RefCount', u32),
  providers: alias('RefCount', u32),
  sufficients: alias('RefCount', u32),
  data: AccountData,
})
export type AccountInfo = Value<typeof AccountInfo>

export const CompactBalance = compact(Balance)
