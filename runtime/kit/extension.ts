import {
  type AccountId,
  type Call,
  type DispatchInfo,
  type Outcome,
  type SigningChoices,
  struct,
  type Type,
  unit,
  type Validity,
  type Variant,
  type Weight,
} from '../../core'

export interface Transaction {
  readonly call: Call
  /** Its weight is the call's and the extensions' together. */
  readonly info: DispatchInfo
  /** Of the whole encoded extrinsic. */
  readonly length: number
}

export interface SignedTransaction extends Transaction {
  readonly who: AccountId
  /** Of the runtime's signature type, and already verified. Missing if a pallet has authenticated `who` itself. */
  readonly signature?: Variant | undefined
}

/** A check that every transaction goes through. It refuses one by calling `invalid`. */
export interface Extension<Explicit = unknown, Implicit = unknown, Prepared = unknown> {
  /** How clients know it. */
  readonly name: string
  /** What the transaction carries for it. */
  readonly explicit: {
    readonly type: Type<Explicit>
    choose(choices: SigningChoices): Explicit
  }
  /** What is signed but not sent, because both sides know it. */
  readonly implicit?: {
    readonly type: Type<Implicit>
    get(explicit: Explicit): Implicit
  }
  /** What its own work adds to the weight, and so to the fee, of a signed transaction. Nothing unless given. */
  weight?(call: Call, explicit: Explicit): Weight
  /** In the pool. Its writes are thrown away. */
  validate?(transaction: SignedTransaction, explicit: Explicit): Validity
  /** In a block, before dispatch. Without it, `validate` runs there too. */
  prepare?(transaction: SignedTransaction, explicit: Explicit): Prepared
  validateUnsigned?(transaction: Transaction): Validity
  prepareUnsigned?(transaction: Transaction): void
  /** After dispatch, whether it failed or not. For an unsigned transaction nothing is prepared. */
  settle?(transaction: Transaction, outcome: Outcome, prepared: Prepared | undefined): void
}

/** Infers the types of an extension. */
export function extension<Explicit, Implicit, Prepared>(
  definition: Extension<Explicit, Implicit, Prepared>,
): Extension {
  return definition
}

/** The explicit part of an extension that adds no bytes. `path` is its Rust type. */
export function carriesNothing(path: string): Extension<undefined>['explicit'] {
  return { type: { ...unit, shape: struct(path, {}).shape }, choose: () => undefined }
}
