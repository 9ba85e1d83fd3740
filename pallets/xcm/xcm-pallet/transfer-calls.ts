import { type FieldValues, type Origin, u32 } from '../../../core'
import { call, type Weights } from '../../../runtime'
import {
  allCounted,
  type Asset,
  type Assets,
  sameLocation,
  toLatest,
  TransferType,
  VersionedAssetId,
  VersionedAssets,
  VersionedLocation,
  VersionedXcm,
  WeightLimit,
} from '../../../runtime/xcm'
import type { XcmBenchmarks } from './config'
import type { XcmContext } from './declaration'
import type { Messenger } from './messenger'
import { isSameWay, type Transfer, type Transfers, type Ways } from './transfers'

const MAX_ASSETS = 2

const UNLIMITED = {
  dest: VersionedLocation,
  beneficiary: VersionedLocation,
  assets: VersionedAssets,
  feeAssetItem: u32,
}
const LIMITED = { ...UNLIMITED, weightLimit: WeightLimit }

type Args = FieldValues<typeof UNLIMITED> & { readonly weightLimit?: WeightLimit }
type Request = Omit<Transfer, 'fees'>

export function transferCalls(
  { ensure, fail }: XcmContext,
  messenger: Messenger,
  transfers: Transfers,
  weights: Weights<XcmBenchmarks>,
) {
  function fewAssets(versioned: VersionedAssets): Assets {
    const assets = toLatest(versioned) ?? fail('BadVersion')
    ensure(assets.length <= MAX_ASSETS, 'TooManyAssets')
    return assets
  }

  function requestOf(caller: Origin, args: Args): Request {
    const origin = messenger.ensureExecutor(caller)
    const assets = fewAssets(args.assets)
    const deposit = { assets: allCounted(assets.length), beneficiary: toLatest(args.beneficiary) }
    const { weightLimit = { type: 'Unlimited' } } = args
    return {
      origin,
      dest: toLatest(args.dest),
      assets,
      weightLimit,
      onArrival: [{ type: 'DepositAsset', value: deposit }],
    }
  }

  function feesIn({ assets }: Request, index: number): Asset {
    return assets[index] ?? fail('Empty')
  }

  function waysOf({ assets, dest }: Request, feeIndex: number): Ways {
    const ways = assets.map((asset) => transfers.wayOf(asset, dest))
    const others = ways.filter((_, index) => index !== feeIndex)
    const [first] = others
    if (first && !others.every((way) => isSameWay(way, first))) fail('TooManyReserves')
    const fees = ways[feeIndex] ?? fail('Empty')
    return { fees, assets: first ?? fees }
  }

  function teleport(caller: Origin, args: Args): void {
    const request = requestOf(caller, args)
    const way = { type: 'Teleport' } as const
    transfers.ensureAllowed('Teleport', request.origin, request.assets)
    for (const asset of request.assets) ensure(isSameWay(transfers.wayOf(asset, request.dest), way), 'Filtered')
    transfers.make({ ...request, fees: feesIn(request, args.feeAssetItem) }, { assets: way, fees: way })
  }

  function reserveTransfer(caller: Origin, args: Args): void {
    const request = requestOf(caller, args)
    transfers.ensureAllowed('Reserve', request.origin, request.assets)
    const fees = feesIn(request, args.feeAssetItem)
    const ways = waysOf(request, args.feeAssetItem)
    ensure(ways.assets.type !== 'Teleport', 'Filtered')
    ensure(isSameWay(ways.assets, ways.fees), 'TooManyReserves')
    transfers.make({ ...request, fees }, ways)
  }

  return {
    teleportAssets: call(
      {
        index: 1,
        doc: 'Burns assets here for a trusted chain to mint. That chain takes what its weight costs.',
        args: UNLIMITED,
        weight: weights.teleportAssets,
      },
      teleport,
    ),

    reserveTransferAssets: call(
      {
        index: 2,
        doc: 'Moves assets through the chain that keeps them in reserve. Each hop takes what its weight costs.',
        args: UNLIMITED,
        weight: weights.reserveTransferAssets,
      },
      reserveTransfer,
    ),

    limitedReserveTransferAssets: call(
      {
        index: 8,
        doc: 'Moves assets through the chain that keeps them in reserve, with a limit on the weight to buy.',
        args: LIMITED,
        weight: weights.reserveTransferAssets,
      },
      reserveTransfer,
    ),

    limitedTeleportAssets: call(
      {
        index: 9,
        doc: 'Burns assets here for a trusted chain to mint, with a limit on the weight to buy.',
        args: LIMITED,
        weight: weights.teleportAssets,
      },
      teleport,
    ),

    transferAssets: call(
      {
        index: 11,
        doc: 'Moves each asset by teleport or through its reserve, whichever this chain trusts.',
        args: LIMITED,
        weight: weights.transferAssets,
      },
      (caller, args) => {
        const request = requestOf(caller, args)
        const ways = waysOf(request, args.feeAssetItem)
        transfers.make({ ...request, fees: feesIn(request, args.feeAssetItem) }, ways)
      },
    ),

    transferAssetsUsingTypeAndThen: call(
      {
        index: 13,
        doc: 'Moves assets and fees in the ways given, and has the destination run a message with them in holding.',
        args: {
          dest: VersionedLocation,
          assets: VersionedAssets,
          assetsTransferType: TransferType,
          remoteFeesId: VersionedAssetId,
          feesTransferType: TransferType,
          customXcmOnDest: VersionedXcm,
          weightLimit: WeightLimit,
        },
        weight: weights.transferAssets,
      },
      (caller, args) => {
        const origin = messenger.ensureExecutor(caller)
        const feesId = toLatest(args.remoteFeesId) ?? fail('BadVersion')
        const onArrival = toLatest(args.customXcmOnDest) ?? fail('BadVersion')
        const assets = fewAssets(args.assets)
        const fees = assets.find(({ id }) => sameLocation(id, feesId)) ?? fail('FeesNotMet')
        transfers.make(
          { origin, dest: toLatest(args.dest), assets, fees, weightLimit: args.weightLimit, onArrival },
          { assets: args.assetsTransferType, fees: args.feesTransferType },
        )
      },
    ),
  }
}
