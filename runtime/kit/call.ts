import type { Call, DispatchClass, Empty, Fields, FieldValues, Origin, Outcome, Pays, Weight } from '../../core'

/** A weight, or a weight with a class that depends on the arguments. */
export type Announced = Weight | { readonly weight: Weight; readonly class: DispatchClass }

export interface CallOptions<Args extends Fields> {
  readonly index: number
  /** The name in the metadata. The call's own in snake_case unless given. */
  readonly label?: string
  readonly doc: string
  readonly args?: Args
  /** The most that the call can use. It may give some back in its `Outcome`. */
  weight(args: FieldValues<Args>): Announced
  /** Normal unless given. */
  readonly class?: DispatchClass
  /** Yes unless given. */
  readonly paysFee?: Pays
}

export interface CallDefinition<Args extends Fields = Fields> extends CallOptions<Args> {
  handler(origin: Origin, args: FieldValues<Args>): Outcome | void
}

export function call<Args extends Fields = Empty>(
  options: CallOptions<Args>,
  handler: (origin: Origin, args: FieldValues<NoInfer<Args>>) => Outcome | void,
): CallDefinition<Args> {
  return { ...options, handler }
}

export type Calls = Readonly<Record<string, CallDefinition>>

export type ArgsOf<Definition> = Definition extends CallDefinition<infer Args> ? FieldValues<Args> : never

/** Every call in `calls`, as a union that narrows by `name`. */
export type CallOf<C, Pallet extends string = string> = {
  [Name in keyof C & string]: Call<Pallet, Name, ArgsOf<C[Name]>>
}[keyof C & string]

/** `candidate` with its arguments' types, if it is a call of this pallet. */
export function ownCall<C extends Calls>(
  pallet: { readonly name: string },
  _calls: C,
  candidate: Call,
): CallOf<C> | undefined {
  return candidate.pallet === pallet.name ? (candidate as CallOf<C>) : undefined
}
