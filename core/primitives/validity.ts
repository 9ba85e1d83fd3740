import { type Hex, toHex } from '../bytes'
import {
  bool,
  encode,
  enumeration,
  hexBytes,
  result,
  struct,
  tuple,
  u32,
  u64,
  u8,
  type Value,
  variants,
  vec,
} from '../codec'
import { AccountId } from './account'
import { min, U64_MAX } from './arithmetic'

const MODULE = 'sp_runtime::transaction_validity'

const InvalidTransaction = variants(`${MODULE}::InvalidTransaction`, {
  Call: null,
  Payment: null,
  Future: null,
  Stale: null,
  BadProof: null,
  AncientBirthBlock: null,
  ExhaustsResources: null,
  Custom: u8,
  BadMandatory: null,
  MandatoryValidation: null,
  BadSigner: null,
  IndeterminateImplicit: null,
  UnknownOrigin: null,
})
type InvalidTransaction = Value<typeof InvalidTransaction>

const UnknownTransaction = variants(`${MODULE}::UnknownTransaction`, {
  CannotLookup: null,
  NoUnsignedValidator: null,
  Custom: u8,
})
type UnknownTransaction = Value<typeof UnknownTransaction>

export const ValidityError = variants(`${MODULE}::TransactionValidityError`, {
  Invalid: InvalidTransaction,
  Unknown: UnknownTransaction,
})
export type ValidityError = Value<typeof ValidityError>

/** Keeps a transaction out of the pool and out of blocks. It pays nothing and changes nothing. */
export class TransactionRefused extends Error {
  override readonly name = 'TransactionRefused'
  /** Such as `Invalid.Stale` or `Invalid.Custom(3)`. */
  readonly reason: string

  constructor(readonly error: ValidityError) {
    const reason = `${error.type}.${error.value.type}${'value' in error.value ? `(${error.value.value})` : ''}`
    super(`the transaction is refused: ${reason}`)
    this.reason = reason
  }
}

/** Keeps a transaction out of this block only. The pool holds it for the next author. */
export class TransactionPostponed extends TransactionRefused {}

export function postpone(code: number): never {
  throw new TransactionPostponed({ type: 'Invalid', value: { type: 'Custom', value: code } })
}

/** Refuses a transaction for a standard reason, or with a pallet's own code. */
export function invalid(reason: Exclude<InvalidTransaction['type'], 'Custom'> | number): never {
  const value = typeof reason === 'number' ? ({ type: 'Custom', value: reason } as const) : { type: reason }
  throw new TransactionRefused({ type: 'Invalid', value })
}

/** Refuses a transaction whose validity cannot be told. */
export function unknownValidity(reason: Exclude<UnknownTransaction['type'], 'Custom'> | number): never {
  const value = typeof reason === 'number' ? ({ type: 'Custom', value: reason } as const) : { type: reason }
  throw new TransactionRefused({ type: 'Unknown', value })
}

/** What the pool needs to know. A transaction waits until others provide the tags that it requires. */
export const ValidTransaction = struct(`${MODULE}::ValidTransaction`, {
  priority: u64,
  requires: vec(hexBytes),
  provides: vec(hexBytes),
  longevity: u64,
  propagate: bool,
})
export type ValidTransaction = Value<typeof ValidTransaction>

const NonceTag = tuple(AccountId, u32)

/** The tag that an account's transaction provides, and that the one with the next nonce requires. */
export function nonceTag(who: AccountId, nonce: number): Hex {
  return toHex(encode(NonceTag, [who, nonce]))
}

export const TransactionValidity = result(ValidTransaction, ValidityError)

export const TransactionSource = enumeration(`${MODULE}::TransactionSource`, ['InBlock', 'Local', 'External'])
export type TransactionSource = Value<typeof TransactionSource>

/** One check's part of the verdict. */
export type Validity = Partial<ValidTransaction> | void

export function combineValidity(parts: readonly Validity[]): ValidTransaction {
  const all = { priority: 0n, requires: [], provides: [], longevity: U64_MAX, propagate: true } as {
    -readonly [Key in keyof ValidTransaction]: ValidTransaction[Key]
  }
  for (const part of parts) {
    if (!part) continue
    if (part.priority) all.priority = min(all.priority + part.priority, U64_MAX)
    if (part.requires) all.requires = all.requires.concat(part.requires)
    if (part.provides) all.provides = all.provides.concat(part.provides)
    if (part.longevity !== undefined) all.longevity = min(all.longevity, part.longevity)
    if (part.propagate === false) all.propagate = false
  }
  return all
}
