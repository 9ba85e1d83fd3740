/** How a provider, or one of its applications, presents itself: a name and a logo, each also in other languages. */
import { boundedBTreeMap, boundedBytes, CodecError, describe, mapped, struct, type Type } from '../../../../core'
import { COMMON } from '../types'

export interface ProfileLimits {
  readonly maxProviderNameSize: number
  readonly maxLanguageCodeSize: number
  readonly maxLogoCidSize: number
  /** For names and for logos, each on their own. */
  readonly maxLocaleCount: number
}

/** A logo is named by the text of its CID. An empty one stands for no logo. */
export interface Profile {
  readonly defaultName: Uint8Array
  readonly localizedNames: ReadonlyMap<string, Uint8Array>
  readonly defaultLogo_250_100PngCid: Uint8Array
  readonly localizedLogo_250_100PngCids: ReadonlyMap<string, Uint8Array>
}

/** One character for each byte, so that any bytes decode and it is the call that refuses a bad code. */
export function localeOf(code: Uint8Array): string {
  return Buffer.from(code).toString('latin1')
}

function localeBytes(locale: string): Uint8Array {
  if (typeof locale !== 'string' || /[\u0100-\uffff]/.test(locale))
    throw new CodecError(`expected a language code such as en-US, got ${describe(locale)}`)
  return Uint8Array.from(locale, (character) => character.charCodeAt(0))
}

export function profileType(limits: Partial<ProfileLimits> = {}): Type<Profile> {
  const locale = mapped(boundedBytes(limits.maxLanguageCodeSize), { to: localeBytes, from: localeOf })
  const [name, cid] = [boundedBytes(limits.maxProviderNameSize), boundedBytes(limits.maxLogoCidSize)]
  const params = { NameSize: undefined, LangSize: undefined, CidSize: undefined, MaxLocaleCount: undefined }
  return struct(
    { path: `${COMMON}::ProviderRegistryEntry`, params },
    {
      defaultName: name,
      localizedNames: boundedBTreeMap(locale, name, limits.maxLocaleCount),
      defaultLogo_250_100PngCid: cid,
      localizedLogo_250_100PngCids: boundedBTreeMap(locale, cid, limits.maxLocaleCount),
    },
  )
}

export function nameOnly(defaultName: Uint8Array): Profile {
  return {
    defaultName,
    localizedNames: new Map(),
    defaultLogo_250_100PngCid: new Uint8Array(),
    localizedLogo_250_100PngCids: new Map(),
  }
}

/** A CID counts once for each place that has it. */
export function logosOf(profile: Profile): Uint8Array[] {
  return [profile.defaultLogo_250_100PngCid, ...profile.localizedLogo_250_100PngCids.values()].filter(
    (cid) => cid.length > 0,
  )
}

/** The shape of a BCP 47 tag, as far as the real chain checks it. */
export function isLanguageCode(locale: string): boolean {
  return locale.split('-').every((part) => /^[a-z\d]{2,}$/i.test(part))
}
