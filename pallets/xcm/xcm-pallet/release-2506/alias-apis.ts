import { bool, enumeration, result, vec } from '../../../../core'
import { apiMethod } from '../../../../runtime'
import { latest, sameLocation, toLatest, toVersion, VersionedLocation, versionOf } from '../../../../runtime/xcm'
import { ok, refused } from '../answers'
import { Aliaser, type XcmContext } from './declaration'

const AliasError = enumeration('xcm_runtime_apis::authorized_aliases::Error', ['LocationVersionConversionFailed'])

export function aliasApis<Ticket>(pallet: XcmContext<Ticket>) {
  function aliasersOf(target: VersionedLocation): Aliaser[] {
    const stored = pallet.storage.AuthorizedAliases.get(latest(toLatest(target)))?.aliasers ?? []
    return stored.flatMap((aliaser) => {
      const location = toVersion(aliaser.location, versionOf(target))
      return location ? [{ ...aliaser, location }] : []
    })
  }

  const authorizedAliasers = apiMethod(
    {
      doc: 'The target’s aliasers, expired or not, that its version can name.',
      args: { target: VersionedLocation },
      returns: result(vec(Aliaser), AliasError),
    },
    ({ target }) => ok(aliasersOf(target)),
  )

  const isAuthorizedAlias = apiMethod(
    {
      doc: 'Whether the origin may act as the target now.',
      args: { origin: VersionedLocation, target: VersionedLocation },
      returns: result(bool, AliasError),
    },
    ({ origin, target }) => {
      if (!toVersion(origin, versionOf(target))) return refused('LocationVersionConversionFailed')
      const now = pallet.system.blockNumber()
      const current = aliasersOf(target).filter(({ expiry }) => expiry === undefined || now < expiry)
      return ok(current.some(({ location }) => sameLocation(toLatest(location), toLatest(origin))))
    },
  )

  const methods = { authorizedAliasers, isAuthorizedAlias }
  return { AuthorizedAliasersApi: { version: 1, doc: 'Who may act as whom.', methods } }
}
