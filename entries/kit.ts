/** `palletry/kit`: what pallets and runtimes are written with. */

// Pallets and runtimes
export { type Origin, invalid, palletAccount, portion, signed, weight } from '../core'
export {
  type ContextOf,
  type OriginCheck,
  type RuntimeDefinition,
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
  isRoot,
  migration,
  rpcMethod,
} from '../runtime'

// Bytes
export { type Hex, fromHex, hashOf, toHex, utf8 } from '../core'

// Storage
export { blake2_128Concat, doubleMap, hashed, identity, map, nMap, twox64Concat, value } from '../core'

// SCALE types
export {
  AccountId,
  Balance,
  BlockNumber,
  Call,
  Hash,
  MultiAddress,
  type Type,
  type Value,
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
  fromCodec,
  i128,
  i16,
  i32,
  i64,
  i8,
  option,
  result,
  struct,
  text,
  toCodec,
  tuple,
  u128,
  u16,
  u32,
  u64,
  u8,
  variants,
  vec,
} from '../core'
