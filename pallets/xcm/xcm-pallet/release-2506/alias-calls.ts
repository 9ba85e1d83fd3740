import { option, type Origin, u64 } from '../../../../core'
import { badOrigin, call, ensureSigned } from '../../../../runtime'
import {
  accountLocation,
  latest,
  type Location,
  onlyJunction,
  sameLocation,
  toLatest,
  VersionedLocation,
} from '../../../../runtime/xcm'
import type { XcmPalletConfig } from './config'
import { type Aliaser, MAX_ALIASERS, type XcmContext } from './declaration'

export function aliasCalls<Ticket>(pallet: XcmContext<Ticket>, config: XcmPalletConfig<Ticket>) {
  const { emit, ensure, fail } = pallet
  const { AuthorizedAliases } = pallet.storage
  const { aliasDeposit } = config
  const weights = pallet.weigh(config.weights)

  /** The caller's location without its network, which is how lists are keyed. Nobody can be its own aliaser. */
  function targetOf(origin: Origin, aliaser?: Location): Location {
    const ensureOther = (own: Location): void => ensure(!aliaser || !sameLocation(own, aliaser), 'BadLocation')
    const caller = config.executeOrigin(origin) ?? badOrigin()
    ensureOther(caller)
    const junction = onlyJunction(caller, 0)
    const target = junction?.type === 'AccountId32' ? accountLocation(junction.value.id) : fail('InvalidOrigin')
    ensureOther(target)
    return target
  }

  const positionIn = (aliasers: readonly Aliaser[], aliaser: Location): number =>
    aliasers.findIndex(({ location }) => sameLocation(toLatest(location), aliaser))

  return {
    addAuthorizedAlias: call(
      {
        index: 14,
        doc: 'Lets a location act as the caller, for ever or before a block. For a known one, it replaces the expiry.',
        args: { aliaser: VersionedLocation, expires: option(u64) },
        weight: weights.addAuthorizedAlias,
      },
      (origin, { aliaser: versioned, expires: expiry }) => {
        const who = ensureSigned(origin)
        const aliaser = toLatest(versioned)
        const target = targetOf(origin, aliaser)
        ensure(expiry === undefined || expiry > pallet.system.blockNumber(), 'ExpiresInPast')
        const added = { location: latest(aliaser), expiry }
        const entry = AuthorizedAliases.get(latest(target))
        const known = entry?.aliasers ?? []
        const position = positionIn(known, aliaser)
        if (entry && position >= 0) {
          AuthorizedAliases.set(latest(target), { ...entry, aliasers: known.with(position, added) })
        } else {
          ensure(known.length < MAX_ALIASERS, 'TooManyAuthorizedAliases')
          const ticket = aliasDeposit.update(who, known.length + 1, entry?.ticket)
          AuthorizedAliases.set(latest(target), { aliasers: [...known, added], ticket })
        }
        emit('AliasAuthorized', { aliaser, target, expiry })
      },
    ),

    removeAuthorizedAlias: call(
      {
        index: 15,
        doc: 'Stops a location from acting as the caller.',
        args: { aliaser: VersionedLocation },
        weight: weights.removeAuthorizedAlias,
      },
      (origin, args) => {
        const who = ensureSigned(origin)
        const aliaser = toLatest(args.aliaser)
        const target = targetOf(origin, aliaser)
        const entry = AuthorizedAliases.take(latest(target)) ?? fail('AliasNotFound')
        const position = positionIn(entry.aliasers, aliaser)
        ensure(position >= 0, 'AliasNotFound')
        const aliasers = entry.aliasers.toSpliced(position, 1)
        if (aliasers.length > 0) {
          const ticket = aliasDeposit.update(who, aliasers.length, entry.ticket)
          AuthorizedAliases.set(latest(target), { aliasers, ticket })
        } else {
          aliasDeposit.release(who, entry.ticket)
        }
        emit('AliasAuthorizationRemoved', { aliaser, target })
      },
    ),

    removeAllAuthorizedAliases: call(
      { index: 16, doc: 'Stops every location from acting as the caller.', weight: weights.removeAuthorizedAlias },
      (origin) => {
        const who = ensureSigned(origin)
        const target = targetOf(origin)
        const { ticket } = AuthorizedAliases.take(latest(target)) ?? fail('AliasNotFound')
        aliasDeposit.release(who, ticket)
        emit('AliasesAuthorizationsRemoved', { target })
      },
    ),
  }
}
