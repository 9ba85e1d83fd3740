import { enumeration, mapped, result, scoped, struct, type Type, unit, type Value } from '../codec'
import { minWeight, Weight } from './weight'

export interface Call<Pallet extends string = string, Name extends string = string, Args = unknown> {
  readonly pallet: Pallet
  readonly name: Name
  readonly args: Args
}
export const Call = scoped<Call>('RuntimeCall')

export interface Event<Pallet extends string = string, Name extends string = string, Data = unknown> {
  readonly pallet: Pallet
  readonly name: Name
  readonly data: Data
}
export const Event = scoped<Event>('RuntimeEvent')

export const PLAIN_ERRORS = {
  Other: 0,
  CannotLookup: 1,
  BadOrigin: 2,
  ConsumerRemaining: 4,
  NoProviders: 5,
  TooManyConsumers: 6,
  Exhausted: 10,
  Corruption: 11,
  Unavailable: 12,
  RootNotAllowed: 13,
} as const

/** A variant of `DispatchError` that holds an enum of its own. */
export interface ErrorFamily {
  readonly index: number
  readonly path: string
  readonly names: readonly string[]
}

export const ERROR_FAMILIES = {
  Token: {
    index: 7,
    path: 'sp_runtime::TokenError',
    names: [
      'FundsUnavailable',
      'OnlyProvider',
      'BelowMinimum',
      'CannotCreate',
      'UnknownAsset',
      'Frozen',
      'Unsupported',
      'CannotCreateHold',
      'NotExpendable',
      'Blocked',
    ],
  },
  Arithmetic: { index: 8, path: 'sp_arithmetic::ArithmeticError', names: ['Underflow', 'Overflow', 'DivisionByZero'] },
  Transactional: { index: 9, path: 'sp_runtime::TransactionalError', names: ['LimitReached', 'NoLayer'] },
} as const

type Families = typeof ERROR_FAMILIES

/** The errors that belong to no pallet. */
export type CommonError =
  | keyof typeof PLAIN_ERRORS
  | { [Family in keyof Families]: `${Family}.${Families[Family]['names'][number]}` }[keyof Families]

/** A common error, or a pallet's, such as `Msa.KeyAlreadyRegistered`. */
export type DispatchError = CommonError | `${string}.${string}`
export const DispatchError = scoped<DispatchError>('DispatchError')

/** Undefined is success. */
export const DispatchResult: Type<DispatchError | undefined> = mapped(result(unit, DispatchError), {
  to: (error: DispatchError | undefined) =>
    error === undefined ? ({ type: 'Ok', value: undefined } as const) : ({ type: 'Err', value: error } as const),
  from: ({ value }) => value,
})

/** Fails the call that is being dispatched: its writes and events are taken back, and its fee stays paid. */
export class DispatchFailure extends Error {
  override readonly name = 'DispatchFailure'

  constructor(readonly error: DispatchError) {
    super(error)
  }
}

/** Runs `work`, and returns the dispatch error that it fails with, if any. It does not undo any writes. */
export function errorOf(work: () => unknown): DispatchError | undefined {
  try {
    work()
    return undefined
  } catch (failure) {
    if (failure instanceof DispatchFailure) return failure.error
    throw failure
  }
}

export const DispatchClass = enumeration('frame_support::dispatch::DispatchClass', [
  'Normal',
  'Operational',
  'Mandatory',
])
export type DispatchClass = Value<typeof DispatchClass>

export const Pays = enumeration('frame_support::dispatch::Pays', ['Yes', 'No'])
export type Pays = Value<typeof Pays>

export const DispatchInfo = struct('frame_support::dispatch::DispatchInfo', {
  weight: Weight,
  class: DispatchClass,
  paysFee: Pays,
})
export type DispatchInfo = Value<typeof DispatchInfo>

/** How a call ended. A call may return one, to give weight back, to waive its fee, or to fail after doing either. */
export interface Outcome {
  readonly error?: DispatchError | undefined
  readonly actualWeight?: Weight | undefined
  readonly paysFee?: Pays | undefined
}

/** A call is never charged for more than it announced. */
export function actualWeight(info: DispatchInfo, outcome: Outcome): Weight {
  return outcome.actualWeight ? minWeight(outcome.actualWeight, info.weight) : info.weight
}

export function actuallyPays(info: DispatchInfo, outcome: Outcome): Pays {
  return info.paysFee === 'No' ? 'No' : (outcome.paysFee ?? 'Yes')
}

/** Why funds are held or frozen: a pallet and one of the reasons that it declares, as `Capacity.CapacityStaking`. */
export type Reason = `${string}.${string}`
export const HoldReason = scoped<Reason>('RuntimeHoldReason')
export const FreezeReason = scoped<Reason>('RuntimeFreezeReason')
