/**
 * A logo is stored in two steps: a profile that names its CID approves it, as an empty entry, and any provider then
 * uploads the bytes. As on the real chain, entries are not counted: naming a logo again empties it, and replacing a
 * profile drops its logos for all that share them.
 */
import { equalBytes, NO_BYTES } from '../../../../core'
import { cidOf, parseCid } from '../../../../runtime/cid'
import type { MsaId } from '../types'
import type { MsaContext } from './declaration'
import { isLanguageCode, logosOf, type Profile } from './profile'
import type { ProfileResponse } from './types'

const INDEX_COUNT = 0x10000

export class Profiles {
  constructor(private readonly pallet: MsaContext) {}

  ensureWellFormed(profile: Profile): void {
    this.#ensureCid(profile.defaultLogo_250_100PngCid)
    for (const [locale, cid] of profile.localizedLogo_250_100PngCids) {
      this.#ensureLocale(locale)
      this.#ensureCid(cid)
    }
    for (const locale of profile.localizedNames.keys()) this.#ensureLocale(locale)
  }

  /** Returns how many logos the earlier profile had. */
  setProvider(providerId: MsaId, profile: Profile): number {
    const { ProviderToRegistryEntryV2: providers } = this.pallet.storage
    const dropped = this.#replaceLogos(providers.get(providerId), profile)
    providers.set(providerId, profile)
    return dropped
  }

  /** Returns its index among the provider's applications. */
  addApplication(providerId: MsaId, profile: Profile): number {
    const { NextApplicationIndex, ProviderToApplicationRegistry: applications } = this.pallet.storage
    const index = NextApplicationIndex.get(providerId)
    this.pallet.ensure(!applications.has(providerId, index), 'DuplicateApplicationRegistryEntry')
    this.#replaceLogos(undefined, profile)
    applications.set(providerId, index, profile)
    NextApplicationIndex.set(providerId, (index + 1) % INDEX_COUNT)
    return index
  }

  ensureApplication(providerId: MsaId, index: number): Profile {
    return (
      this.pallet.storage.ProviderToApplicationRegistry.get(providerId, index) ??
      this.pallet.fail('ApplicationNotFound')
    )
  }

  /** Returns how many logos the earlier profile had. */
  updateApplication(providerId: MsaId, index: number, profile: Profile): number {
    const dropped = this.#replaceLogos(this.ensureApplication(providerId, index), profile)
    this.pallet.storage.ProviderToApplicationRegistry.set(providerId, index, profile)
    return dropped
  }

  uploadLogo(cid: Uint8Array, image: Uint8Array): void {
    const { storage, ensure, fail } = this.pallet
    ensure(storage.ApprovedLogos.has(cid), 'LogoCidNotApproved')
    ensure(equalBytes(parseCid(cid, fail), cidOf(image)), 'InvalidLogoBytes')
    storage.ApprovedLogos.set(cid, image)
  }

  /** The provider's own profile, or an application's, with the images in place of their CIDs. */
  present(
    providerId: MsaId,
    applicationId: number | undefined,
    locale: string | undefined,
  ): ProfileResponse | undefined {
    const {
      ProviderToRegistryEntryV2: providers,
      ProviderToApplicationRegistry: applications,
      ApprovedLogos,
    } = this.pallet.storage
    const profile =
      applicationId === undefined ? providers.get(providerId) : applications.get(providerId, applicationId)
    if (!profile) return undefined
    const localized = (texts: Profile['localizedNames']): Uint8Array | undefined =>
      locale === undefined ? undefined : texts.get(locale)
    const localizedCid = localized(profile.localizedLogo_250_100PngCids)
    return {
      defaultName: profile.defaultName,
      providerId,
      defaultLogo_250_100PngBytes: ApprovedLogos.get(profile.defaultLogo_250_100PngCid),
      applicationId,
      localizedName: localized(profile.localizedNames),
      localizedLogo_250_100PngBytes: localizedCid && ApprovedLogos.get(localizedCid),
    }
  }

  #replaceLogos(before: Profile | undefined, after: Profile): number {
    const { ApprovedLogos } = this.pallet.storage
    const dropped = before ? logosOf(before) : []
    for (const cid of dropped) ApprovedLogos.remove(cid)
    for (const cid of logosOf(after)) ApprovedLogos.set(cid, NO_BYTES)
    return dropped.length
  }

  #ensureCid(cid: Uint8Array): void {
    if (cid.length > 0) parseCid(cid, this.pallet.fail)
  }

  #ensureLocale(locale: string): void {
    this.pallet.ensure(isLanguageCode(locale), 'InvalidBCP47LanguageCode')
  }
}
