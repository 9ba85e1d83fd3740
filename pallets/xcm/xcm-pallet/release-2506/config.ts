import { type AccountId, DispatchFailure, struct, type Value } from '../../../../core'
import type { BenchmarksOf } from '../../../../runtime'
import type { XcmPalletConfig as SharedConfig, XcmBenchmarks } from '../config'

/** What an account puts down for its list of aliasers. A ticket is the record of it that the list keeps. */
export interface AliasDeposit<Ticket> {
  /** For a list that now has `count` entries. A new list has no ticket yet. It may fail the call. */
  update(who: AccountId, count: number, ticket: Ticket | undefined): Ticket
  release(who: AccountId, ticket: Ticket): void
}

/** The ticket of a chain with `NO_ALIASES`. */
export const Disabled = struct('frame_support::traits::storage::Disabled', {})

export const NO_ALIASES: AliasDeposit<Value<typeof Disabled>> = {
  update() {
    throw new DispatchFailure('Other')
  },
  release: () => undefined,
}

export interface XcmPalletConfig<Ticket> extends SharedConfig {
  readonly aliasDeposit: AliasDeposit<Ticket>
  readonly weights: XcmBenchmarks & BenchmarksOf<'addAuthorizedAlias' | 'removeAuthorizedAlias'>
}
