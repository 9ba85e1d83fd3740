/** A transaction's way through the extensions: into the pool, and into a block. Both run in the current overlay. */
import type { Runtime } from '../assembly'
import { concatBytes } from '../bytes'
import type { Variant } from '../codec'
import type { Signer } from '../crypto'
import type { SigningChoices, Transaction } from '../kit'
import {
  type AccountId,
  type Call,
  combineValidity,
  Extrinsic,
  type Hash,
  invalid,
  NONE,
  type Outcome,
  signed,
  type TransactionSource,
  unknownValidity,
  type ValidTransaction,
} from '../primitives'

/** An extrinsic whose signature holds. */
export interface Checked extends Transaction {
  readonly who: AccountId | undefined
  readonly signature: Variant | undefined
  readonly extra: readonly unknown[]
}

type CheckedSigned = Checked & { readonly who: AccountId }

function isSigned(transaction: Checked): transaction is CheckedSigned {
  return transaction.who !== undefined
}

function implicitBytes(runtime: Runtime, extra: readonly unknown[]): Uint8Array {
  const parts: Uint8Array[] = []
  for (const [index, { implicit }] of runtime.extensions.entries()) {
    if (implicit) parts.push(runtime.encode(implicit.type, implicit.get(extra[index])))
  }
  return concatBytes(parts)
}

export function check(runtime: Runtime, extrinsic: Extrinsic): Checked {
  const { signing, call, bytes } = extrinsic
  let who: AccountId | undefined
  if (signing) {
    who = runtime.accountAt(signing.address) ?? unknownValidity('CannotLookup')
    if (!extrinsic.isSignedBy(who, implicitBytes(runtime, signing.extra), runtime.signatures)) invalid('BadProof')
  }
  const { signature, extra = [] } = signing ?? {}
  return { who, signature, extra, call, info: runtime.dispatchInfo(call), length: bytes.length }
}

/** The pool judges a transaction as if it were the first of the block after `parentHash`. */
export function enterNextBlock({ system }: Runtime, parentHash: Hash): void {
  system.lifecycle.initialize({ number: system.blockNumber() + 1, parentHash, digest: { logs: [] } })
}

/** Call `enterNextBlock` first. Throws `TransactionRefused`. */
export function validate(runtime: Runtime, extrinsic: Extrinsic, source: TransactionSource): ValidTransaction {
  const transaction = check(runtime, extrinsic)
  if (transaction.info.class === 'Mandatory') invalid('MandatoryValidation')
  if (isSigned(transaction)) {
    for (const guard of runtime.guards) guard.enter(transaction)
    return combineValidity(runtime.extensions.map((each, at) => each.validate?.(transaction, transaction.extra[at])))
  }
  const verdicts = runtime.extensions.map((each) => each.validateUnsigned?.(transaction))
  const validator = runtime.pallet(transaction.call.pallet).parts.unsigned ?? unknownValidity('NoUnsignedValidator')
  return combineValidity([...verdicts, validator.validate(transaction.call, source)])
}

function prepareSigned({ guards, extensions }: Runtime, transaction: CheckedSigned): unknown[] {
  for (const guard of guards) guard.enter(transaction)
  return extensions.map((each, at) =>
    each.prepare
      ? each.prepare(transaction, transaction.extra[at])
      : void each.validate?.(transaction, transaction.extra[at]),
  )
}

function prepareUnsigned(runtime: Runtime, transaction: Checked): unknown[] {
  for (const each of runtime.extensions) (each.prepareUnsigned ?? each.validateUnsigned)?.call(each, transaction)
  const validator = runtime.pallet(transaction.call.pallet).parts.unsigned
  if (validator?.prepare) validator.prepare(transaction.call)
  else validator?.validate(transaction.call, 'InBlock')
  return []
}

export function dispatchWithExtensions(runtime: Runtime, transaction: Checked): Outcome {
  const prepared = isSigned(transaction) ? prepareSigned(runtime, transaction) : prepareUnsigned(runtime, transaction)
  const outcome = runtime.dispatch(isSigned(transaction) ? signed(transaction.who) : NONE, transaction.call)
  runtime.extensions.forEach((each, at) => each.settle?.(transaction, outcome, prepared[at]))
  if (isSigned(transaction)) for (const guard of runtime.guards) guard.leave()
  return outcome
}

/** Call `enterNextBlock` first. */
export function sign(runtime: Runtime, signer: Signer<Variant>, call: Call, choices: SigningChoices): Extrinsic {
  const extra = runtime.extensions.map(({ explicit }) => explicit.choose(choices))
  return Extrinsic.signed(signer, call, extra, implicitBytes(runtime, extra), runtime.scope)
}
