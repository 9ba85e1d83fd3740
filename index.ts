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
export { createChain, type Chain, type ChainOf, type Receipt } from './node'
export { p256Key, secp256k1Key, webAuthnKey, type AccessKey } from './pallets/account-keychain/access-keys'
export { NONE, ROOT, ethereumKey, keyPair, type KeyPair, type Signer } from './runtime'

// Tests
export {
  matchers,
  mockRuntime,
  signDelegation,
  signHandleClaim,
  signItemActions,
  signKeyAddition,
  signPageDeletion,
  signPageUpsert,
  type ChainMatchers,
} from './testing'

// Pallets
export {
  Assets,
  Aura,
  Balances,
  Collective,
  Multisig,
  Preimage,
  Scheduler,
  Sudo,
  System,
  Timestamp,
  TransactionPayment,
  Treasury,
  Utility,
  XcmPallet,
  assetsPallet,
  proxyPallet,
} from './genesis/pallets/frame'
export * as frequencyV1Pallets from './genesis/pallets/frequency-v1'
export * as frequencyV2Pallets from './genesis/pallets/frequency-v2'
export * as parachainPallets from './genesis/pallets/parachain'
export { AccountKeychain, FeeManager } from './genesis/pallets/payments'
export * as relayPallets from './genesis/pallets/relay'
export * as stable2506Pallets from './genesis/pallets/stable2506'

// What their configs are written with
export {
  UNIFIED_SIGNATURES,
  anyOf,
  blockLength,
  blockWeights,
  isRoot,
  lookupWithEthereum,
  perbill,
  percent,
  unifiedProofs,
  type OriginCheck,
} from './runtime'

// What they provide to a pallet of your own
export type { Fungibles } from './pallets/assets'
export type { Freezes, Fungible, Holds, Reserves } from './pallets/balances'
export type { UnixTime } from './pallets/timestamp'

// The kit: pallets and runtimes
export {
  apiMethod,
  call,
  carriesNothing,
  constant,
  definePallet,
  defineRuntime,
  ensureNone,
  ensureOrigin,
  ensureRoot,
  ensureSigned,
  event,
  extension,
  genesis,
  inherent,
  invalid,
  migration,
  palletAccount,
  portion,
  rpcMethod,
  signed,
  weight,
  type ContextOf,
  type Origin,
  type RuntimeDefinition,
} from './runtime'

// The kit: bytes
export { fromHex, hashOf, toHex, utf8, type Hex } from './runtime'

// The kit: storage
export { blake2_128Concat, doubleMap, hashed, identity, map, nMap, twox64Concat, value } from './runtime'

// The kit: SCALE types
export {
  AccountId,
  Balance,
  BlockNumber,
  Call,
  Hash,
  MultiAddress,
  Weight,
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
export type { ChainOrigins } from './pallets/cumulus-xcm'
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
export * as xcmBuilders from './runtime/xcm/builders'
