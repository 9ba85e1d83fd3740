/** Everything that the package exports. Each name is a promise to keep it working, so each is listed by hand. */

// Chains
export {
  alice,
  bob,
  charlie,
  dave,
  defineParachain,
  eve,
  ferdie,
  frequency,
  frequencyParachain,
  frequencyV1,
  frequencyV2,
  parachain,
  payments,
  relay,
} from './genesis'
export { createNetwork, type Collation, type Collator, type Network, type Trace } from './network'
export { createChain, type Chain, type Receipt } from './node'
export { p256Key, secp256k1Key, webAuthnKey, type AccessKey } from './pallets/account-keychain'
export { NONE, ROOT, ethereumKey, keyPair, type Signer } from './runtime'

// Pallets
export { AccountKeychain } from './pallets/account-keychain'
export { Assets } from './pallets/assets'
export { Balances } from './pallets/balances'
export { Collective } from './pallets/collective'
export { FeeManager } from './pallets/fee-manager'
export { Msa } from './pallets/msa'
export { Schemas } from './pallets/schemas'
export { Sudo } from './pallets/sudo'
export { System } from './pallets/system'
export { Timestamp } from './pallets/timestamp'
export { TransactionPayment } from './pallets/transaction-payment'
export { Utility } from './pallets/utility'

// The kit: pallets and runtimes
export {
  apiMethod,
  call,
  carriesNothing,
  constant,
  definePallet,
  defineRuntime,
  ensureNone,
  ensureRoot,
  ensureSigned,
  event,
  extension,
  genesis,
  inherent,
  invalid,
  migration,
  rpcMethod,
  signed,
  weight,
  type ContextOf,
} from './runtime'

// The kit: storage
export { blake2_128Concat, doubleMap, hashed, identity, map, nMap, twox64Concat, value } from './runtime'

// The kit: SCALE types
export {
  AccountId,
  Balance,
  BlockNumber,
  Call,
  Hash,
  array,
  bool,
  boundedBytes,
  boundedVec,
  btreeMap,
  byteArray,
  bytes,
  compact,
  enumeration,
  i128,
  i16,
  i32,
  i64,
  i8,
  option,
  result,
  struct,
  text,
  tuple,
  u128,
  u16,
  u32,
  u64,
  u8,
  variants,
  vec,
  type Type,
  type Value,
} from './runtime'

// Parachains and XCM
export type { Fungible, Reserves } from './pallets/balances'
export type { ChainOrigins } from './pallets/cumulus-xcm'
export type { UnixTime } from './pallets/timestamp'
export type { XcmSender } from './pallets/xcm'
export { ParaId, paraAccount, siblingAccount } from './runtime/parachains'
export {
  ALL_ASSETS,
  HERE,
  Location,
  PARENT,
  Xcm,
  accountLocation,
  childLocation,
  fungible,
  latest,
  siblingLocation,
} from './runtime/xcm'
