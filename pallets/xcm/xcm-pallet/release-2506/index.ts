/** The XCM pallet as of Polkadot SDK stable2506. */
import { xcmParts } from '..'
import { bool, enumeration, type Result, result, type Type, typeParameter, u32, type Value } from '../../../../core'
import { type ApiMethod, apiMethod, constant } from '../../../../runtime'
import {
  type AssetTrust,
  Junctions,
  toLatest,
  VersionedAsset,
  VersionedLocation,
  XCM_VERSION,
  type XcmExecutor,
} from '../../../../runtime/xcm'
import { ok, refused } from '../answers'
import { MAX_LOCKERS } from '../declaration'
import { aliasApis } from './alias-apis'
import { aliasCalls } from './alias-calls'
import type { XcmPalletConfig } from './config'
import { declaredFor } from './declaration'

export { type AliasDeposit, Disabled, NO_ALIASES, type XcmPalletConfig } from './config'

const TrustError = enumeration('xcm_runtime_apis::trusted_query::Error', [
  'VersionedAssetConversionFailed',
  'VersionedLocationConversionFailed',
])

const ARGS = { asset: VersionedAsset, location: VersionedLocation }

function trustQuery(
  doc: string,
  isTrusted: AssetTrust | undefined,
): ApiMethod<typeof ARGS, Result<boolean, Value<typeof TrustError>>> {
  return apiMethod({ doc, args: ARGS, returns: result(bool, TrustError) }, (args) => {
    const asset = toLatest(args.asset)
    if (!asset) return refused('VersionedAssetConversionFailed')
    return ok(isTrusted?.(asset, toLatest(args.location)) ?? false)
  })
}

function trustApis({ config: { isReserve, isTeleporter } }: XcmExecutor) {
  const methods = {
    isTrustedReserve: trustQuery('Whether the location may keep the asset in reserve.', isReserve),
    isTrustedTeleporter: trustQuery('Whether the asset may be teleported to and from the location.', isTeleporter),
  }
  return { TrustedQueryApi: { version: 1, doc: 'Whom this chain trusts with which asset.', methods } }
}

/** The pallet for a chain whose `aliasDeposit` gives tickets of this type. */
export const xcmPallet = <Ticket>(ticketType: Type<Ticket>) =>
  declaredFor(typeParameter(ticketType)).implement((pallet, config: XcmPalletConfig<Ticket>) => {
    const { storage, fail } = pallet
    const shared = xcmParts(pallet, config, {
      weights: config.weights,
      failIncomplete: ({ index, error }) => fail(`LocalExecutionIncompleteWithError(${index}, ${error.type})`),
      onExecuted({ message }) {
        if (storage.ShouldRecordXcm.get()) storage.RecordedXcm.set(message)
      },
    })
    const { executor } = shared.provides

    return {
      ...shared,
      calls: { ...shared.calls, ...aliasCalls<Ticket>(pallet, config) },
      constants: {
        UniversalLocation: {
          ...constant(Junctions, () => executor.config.universalLocation(), 'Where this chain is among all networks.'),
          isStored: true,
        },
        AdvertisedXcmVersion: constant(u32, config.advertisedVersion ?? XCM_VERSION, 'What subscribers are told.'),
        MaxLockers: constant(u32, config.locking ? MAX_LOCKERS : 0, 'How many locations may lock one account.'),
        MaxRemoteLockConsumers: constant(u32, 0, 'How many pallets may rely on one lock of another chain.'),
      },
      runtimeApis: { ...shared.runtimeApis, ...trustApis(executor), ...aliasApis<Ticket>(pallet) },
    }
  })
