/** From a location to the origin that `Transact` dispatches from, and back. Join converters with `firstOf`. */
import { type Origin, ROOT, signed } from '../../../core'
import { isRoot, type OriginCheck, signerOf } from '../../kit/origin-checks'
import type { LocationFilter, OriginConverter } from '../executor'
import { accountLocation, childId, HERE, location, siblingId } from '../locations'
import type { BodyId, Location, NetworkId, OriginKind } from '../types'
import { type AccountConverter, accountId32Aliases } from './accounts'
import { isParent } from './trust'

function converter<T>(
  forKind: OriginKind,
  find: (location: Location) => T | undefined,
  toOrigin: (found: T) => Origin,
): OriginConverter {
  return (where, kind) => {
    const found = kind === forKind ? find(where) : undefined
    return found === undefined ? undefined : toOrigin(found)
  }
}

export function sovereignSignedViaLocation(accountOf: AccountConverter): OriginConverter {
  return converter('SovereignAccount', accountOf, signed)
}

export function signedAccountId32AsNative(network?: NetworkId): OriginConverter {
  return converter('Native', accountId32Aliases(network), signed)
}

export function childParachainAsNative(originOf: (para: number) => Origin): OriginConverter {
  return converter('Native', childId, originOf)
}

export function siblingParachainAsNative(originOf: (para: number) => Origin): OriginConverter {
  return converter('Native', siblingId, originOf)
}

export function relayChainAsNative(origin: Origin): OriginConverter {
  return (where, kind) => (kind === 'Native' && isParent(where) ? origin : undefined)
}

/** Lets some locations act as Root, such as `isParent` or `isChildSystemParachain`. */
export function asSuperuser(isTrusted: LocationFilter): OriginConverter {
  return (where, kind) => (kind === 'Superuser' && isTrusted(where) ? ROOT : undefined)
}

/** Hands the location to the XCM pallet's own origin. */
export function xcmPassthrough(originOf: (location: Location) => Origin): OriginConverter {
  return (where, kind) => (kind === 'Xcm' ? originOf(where) : undefined)
}

/** The location that a local origin sends and executes messages as. Undefined if it may not. */
export type OriginLocator = (origin: Origin) => Location | undefined

/** Root speaks as the chain itself. */
export const rootAsHere: OriginLocator = (origin) => (isRoot(origin) ? HERE : undefined)

export function signedToAccountId32(network?: NetworkId): OriginLocator {
  return (origin) => {
    const who = signerOf(origin)
    return who && accountLocation(who, network)
  }
}

/** The origins that pass `check` speak as the voice of a body. */
export function originToPluralityVoice(check: OriginCheck, id: BodyId): OriginLocator {
  const voice = location(0, { type: 'Plurality', value: { id, part: { type: 'Voice' } } })
  return (origin) => (check(origin) ? voice : undefined)
}
