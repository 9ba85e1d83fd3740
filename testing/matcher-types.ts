/// <reference types="expect" />
import type { AccountData, AccountId } from '../core'
import type { PoolReason } from '../node'
import type { Layout } from '../runtime'
import type { Chain, DataOf, Emitted, ErrorIn, EventName } from './chain'

type NameIn<T> = T extends Emitted<infer L> ? EventName<L> : string
type DataIn<T, Name> = T extends Emitted<infer L> ? DataOf<L, Name> : unknown
type ErrorOf<T> = T extends { readonly error: infer Error } ? NonNullable<Error> : ErrorIn<Layout>

export type Account = AccountId | { readonly id: AccountId }
type BalanceChange = Partial<Pick<AccountData, 'free' | 'reserved' | 'frozen'>>

/** `T` is what `expect` was given. */
export interface ChainMatchers<R, T> {
  /** Of a receipt, a block or a dry run. Only the fields that `data` has are compared. */
  toHaveEmitted<Name extends NameIn<T>>(name: Name, data?: Partial<DataIn<T, Name>>): R
  /** Of a receipt or a dry run. */
  toHaveSucceeded(): R
  /** Of a receipt or a dry run. */
  toHaveFailedWith(error: ErrorOf<T>): R
  /** Of a function that submits or sends a transaction. */
  toBeRefused(reason?: `${'Invalid' | 'Unknown'}.${string}` | PoolReason): R
  /** Of a function. A bigint is the change of the free balance. If the function is async, await the expectation. */
  toChangeBalance<L extends Layout>(
    chain: Chain<L>,
    account: Account,
    change: bigint | BalanceChange,
  ): T extends () => Promise<unknown> ? Promise<void> : R
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
declare global {
  // Jest's global `expect`, and Vitest's.
  namespace jest {
    interface Matchers<R, T = {}> extends ChainMatchers<R, T> {}
  }
}
// The `expect` of @jest/globals.
declare module 'expect' {
  interface Matchers<R, T> extends ChainMatchers<R, T> {}
}
/* eslint-enable */
