/** Transactors over Balances and Assets. */
import { type AccountId, errorOf, U32_MAX } from '../../../core'
import { amountOf } from '../assets'
import type { AssetTransactor } from '../executor'
import { type XcmErrorName, XcmFailure } from '../failure'
import { sameLocation, startsWith } from '../locations'
import type { Asset, Location } from '../types'
import type { AccountConverter } from './accounts'

type Preservation = 'Expendable' | 'Preserve'

/** One token. Its methods fail with a dispatch error. */
export interface Token {
  mint(who: AccountId, amount: bigint): unknown
  burn(who: AccountId, amount: bigint, preservation: Preservation): unknown
  transfer(from: AccountId, to: AccountId, amount: bigint, preservation: Preservation): unknown
}

/** Many tokens, by id. */
export interface Tokens<Id> {
  mint(id: Id, who: AccountId, amount: bigint): unknown
  burn(id: Id, who: AccountId, amount: bigint, preservation: Preservation): unknown
  transfer(id: Id, from: AccountId, to: AccountId, amount: bigint, preservation: Preservation): unknown
}

/**
 * An account that counts teleports. Where the asset is minted `Local`ly it holds what is away, so that no more comes
 * back than left. With `NonLocal` it holds what has come in, so that no more leaves.
 */
export interface Checking {
  readonly account: AccountId
  readonly mint: 'Local' | 'NonLocal'
}

export interface FungiblesOptions<Id> {
  readonly tokens: Tokens<Id>
  /** Undefined for an asset that is none of these tokens. */
  readonly idOf: (asset: Location) => Id | undefined
  readonly accountOf: AccountConverter
  /** Teleports are not counted unless it gives an account. */
  readonly checking?: (id: Id) => Checking | undefined
}

function failingAs(error: XcmErrorName, work: () => unknown): void {
  const cause = errorOf(work)
  if (cause) throw new XcmFailure(error, cause)
}

export function fungiblesTransactor<Id>({ tokens, idOf, accountOf, checking }: FungiblesOptions<Id>): AssetTransactor {
  const idIn = ({ id, fun }: Asset): Id | undefined => (fun.type === 'Fungible' ? idOf(id) : undefined)

  function matched(asset: Asset): [id: Id, amount: bigint] {
    const id = idIn(asset)
    if (id === undefined) throw new XcmFailure('AssetNotFound')
    return [id, amountOf(asset)]
  }

  function account(owner: Location): AccountId {
    const who = accountOf(owner)
    if (!who) throw new XcmFailure('FailedToTransactAsset', 'the location has no account here')
    return who
  }

  function transact(asset: Asset, work: (id: Id, amount: bigint) => unknown): void {
    failingAs('FailedToTransactAsset', () => work(...matched(asset)))
  }

  function count(asset: Asset, growsWhen: Checking['mint']): void {
    const [id, amount] = matched(asset)
    const counter = checking?.(id)
    if (!counter) return
    if (counter.mint === growsWhen) failingAs('NotDepositable', () => tokens.mint(id, counter.account, amount))
    else failingAs('NotWithdrawable', () => tokens.burn(id, counter.account, amount, 'Expendable'))
  }

  return {
    handles: (asset) => idIn(asset) !== undefined,
    withdraw: (asset, from) => transact(asset, (id, amount) => tokens.burn(id, account(from), amount, 'Expendable')),
    deposit: (asset, to) => transact(asset, (id, amount) => tokens.mint(id, account(to), amount)),
    transfer: (asset, from, to) =>
      transact(asset, (id, amount) => tokens.transfer(id, account(from), account(to), amount, 'Preserve')),
    checkIn: (asset) => count(asset, 'NonLocal'),
    checkOut: (asset) => count(asset, 'Local'),
  }
}

export interface FungibleOptions {
  readonly token: Token
  /** What XCM calls the token. */
  readonly asset: Location
  readonly accountOf: AccountConverter
  /** Teleports are not counted unless it is given. */
  readonly checking?: Checking
}

export function fungibleTransactor({ token, asset, accountOf, checking }: FungibleOptions): AssetTransactor {
  return fungiblesTransactor<Token>({
    tokens: {
      mint: (only, ...rest) => only.mint(...rest),
      burn: (only, ...rest) => only.burn(...rest),
      transfer: (only, ...rest) => only.transfer(...rest),
    },
    idOf: (id) => (sameLocation(id, asset) ? token : undefined),
    accountOf,
    checking: () => checking,
  })
}

/** An `idOf` for the assets of a pallet at `prefix`, which are named by a `GeneralIndex` that fits 32 bits. */
export function generalIndexUnder(prefix: Location): (asset: Location) => number | undefined {
  return (asset) => {
    const [index, ...rest] = asset.interior.slice(prefix.interior.length)
    const isIndex = index?.type === 'GeneralIndex' && index.value <= U32_MAX && rest.length === 0
    return isIndex && startsWith(asset, prefix) ? Number(index.value) : undefined
  }
}
