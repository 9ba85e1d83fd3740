/** A transaction's way through the extensions: into the pool, and into a block. Both run in the current overlay. */
import {
  type AccountId,
  addWeights,
  type Call,
  combineValidity,
  concatBytes,
  Extrinsic,
  type Hash,
  invalid,
  NONE,
  type Outcome,
  signed,
  type Signer,
  type Signing,
  type SigningChoices,
  subtractWeight,
  type TransactionSource,
  unknownValidity,
  type Validity,
  type ValidTransaction,
  type Variant,
} from '../../core'
import type { Runtime } from '../assembly'
import type { Transaction } from '../kit'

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

/** Whose signature it must be, and what that covers besides the extrinsic's own bytes. */
export function signatureClaim(
  runtime: Runtime,
  { address, extra }: Signing,
): { who: AccountId; implicit: Uint8Array } {
  return { who: runtime.accountAt(address) ?? unknownValidity('CannotLookup'), implicit: implicitBytes(runtime, extra) }
}

export function check(runtime: Runtime, extrinsic: Extrinsic): Checked {
  const { signing, call, bytes } = extrinsic
  let who: AccountId | undefined
  if (signing) {
    const signer = signatureClaim(runtime, signing)
    if (!extrinsic.isSignedBy(signer.who, signer.implicit, runtime.signatures)) invalid('BadProof')
    who = signer.who
  } else if (extrinsic.extra) {
    // No extension can give a general transaction an origin.
    implicitBytes(runtime, extrinsic.extra)
    invalid('UnknownOrigin')
  }
  const { signature, extra = [] } = signing ?? {}
  return { who, signature, extra, call, info: runtime.extrinsicInfo(extrinsic), length: bytes.length }
}

/** The pool judges a transaction as if it were the first of the block after `parentHash`. */
export function enterNextBlock({ system }: Runtime, parentHash: Hash): void {
  system.lifecycle.initialize({ number: system.blockNumber() + 1, parentHash, digest: { logs: [] } })
}

function validateSigned({ extensions }: Runtime, transaction: CheckedSigned): Validity[] {
  return extensions.map((each, at) => each.validate?.(transaction, transaction.extra[at]))
}

/** Has the extensions and the call's pallet look at an unsigned transaction, in the release's order. */
function inUnsignedOrder<T>(runtime: Runtime, byExtensions: () => T[], byPallet: () => T): T[] {
  if (runtime.system.release.extensionOrder === 'in turn') return [...byExtensions(), byPallet()]
  const vouched = byPallet()
  return [...byExtensions(), vouched]
}

/** Call `enterNextBlock` first. Throws `TransactionRefused`. */
export function validate(runtime: Runtime, extrinsic: Extrinsic, source: TransactionSource): ValidTransaction {
  const transaction = check(runtime, extrinsic)
  if (transaction.info.class === 'Mandatory') invalid('MandatoryValidation')
  if (isSigned(transaction)) {
    for (const guard of runtime.guards) guard.enter(transaction)
    return combineValidity(validateSigned(runtime, transaction))
  }
  const validator = runtime.pallet(transaction.call.pallet).parts.unsigned
  const verdicts = inUnsignedOrder(
    runtime,
    () => runtime.extensions.map((each) => each.validateUnsigned?.(transaction)),
    () => (validator ?? unknownValidity('NoUnsignedValidator')).validate(transaction.call, source),
  )
  return combineValidity(verdicts)
}

function prepareSigned(runtime: Runtime, transaction: CheckedSigned): unknown[] {
  const { guards, extensions, system } = runtime
  for (const guard of guards) guard.enter(transaction)
  if (system.release.extensionOrder === 'validate first') {
    runtime.transaction(
      () => validateSigned(runtime, transaction),
      () => false,
    )
    return extensions.map((each, at) => each.prepare?.(transaction, transaction.extra[at]))
  }
  return extensions.map((each, at) =>
    each.prepare
      ? each.prepare(transaction, transaction.extra[at])
      : void each.validate?.(transaction, transaction.extra[at]),
  )
}

function prepareUnsigned(runtime: Runtime, transaction: Checked): unknown[] {
  const validator = runtime.pallet(transaction.call.pallet).parts.unsigned
  inUnsignedOrder(
    runtime,
    () => runtime.extensions.map((each) => (each.prepareUnsigned ?? each.validateUnsigned)?.call(each, transaction)),
    () => (validator?.prepare ? validator.prepare(transaction.call) : validator?.validate(transaction.call, 'InBlock')),
  )
  return []
}

/** A call says what it used itself. The extensions have used all of theirs. */
function withExtensionWeight(runtime: Runtime, { call, info }: Checked, outcome: Outcome): Outcome {
  if (!outcome.actualWeight) return outcome
  const ofExtensions = subtractWeight(info.weight, runtime.dispatchInfo(call).weight)
  return { ...outcome, actualWeight: addWeights(outcome.actualWeight, ofExtensions) }
}

export function dispatchWithExtensions(runtime: Runtime, transaction: Checked): Outcome {
  const prepared = isSigned(transaction) ? prepareSigned(runtime, transaction) : prepareUnsigned(runtime, transaction)
  const origin = isSigned(transaction) ? signed(transaction.who) : NONE
  const outcome = withExtensionWeight(runtime, transaction, runtime.dispatch(origin, transaction.call))
  runtime.extensions.forEach((each, at) => each.settle?.(transaction, outcome, prepared[at]))
  if (isSigned(transaction)) for (const guard of runtime.guards) guard.leave()
  return outcome
}

/** Call `enterNextBlock` first. */
export function sign(runtime: Runtime, signer: Signer<Variant>, call: Call, choices: SigningChoices): Extrinsic {
  const extra = runtime.extensions.map(({ explicit }) => explicit.choose(choices))
  return Extrinsic.signed(signer, call, extra, implicitBytes(runtime, extra), runtime.scope)
}
