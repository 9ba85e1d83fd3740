import { AccountId, enumeration, result, u128, u32, vec, Weight } from '../../../core'
import { apiMethod } from '../../../runtime'
import {
  type AccountConverter,
  type Assets,
  latest,
  type Location,
  sameLocation,
  SendFailure,
  toLatest,
  toVersion,
  VersionedAssetId,
  VersionedAssets,
  VersionedLocation,
  VersionedXcm,
  versionOf,
  type Xcm,
  type XcmExecutor,
} from '../../../runtime/xcm'
import { ok, refused, UNCONVERTIBLE } from './answers'
import { type Trace, TraceEntry } from './trace'

const PaymentError = enumeration('xcm_runtime_apis::fees::Error', [
  'Unimplemented',
  'VersionedConversionFailed',
  'WeightNotComputable',
  'UnhandledXcmVersion',
  'AssetNotFound',
  'Unroutable',
])
const ConversionError = enumeration('xcm_runtime_apis::conversions::Error', [
  'Unsupported',
  'VersionedConversionFailed',
])

export function paymentApis(executor: XcmExecutor) {
  const { traders, traderFor, router } = executor.config

  function deliveryPrice(destination: Location, message: Xcm): Assets | undefined {
    try {
      return router(destination, message)?.price
    } catch (failure) {
      if (failure instanceof SendFailure) return undefined
      throw failure
    }
  }

  const methods = {
    queryAcceptablePaymentAssets: apiMethod(
      {
        doc: 'The assets that buy weight here, in the version given.',
        args: { xcmVersion: u32 },
        returns: result(vec(VersionedAssetId), PaymentError),
      },
      ({ xcmVersion }) => ok(traders.flatMap(({ asset }) => toVersion(latest(asset), xcmVersion) ?? [])),
    ),

    queryXcmWeight: apiMethod(
      {
        doc: 'The most that a message can weigh here.',
        args: { message: VersionedXcm },
        returns: result(Weight, PaymentError),
      },
      (args) => {
        const message = toLatest(args.message)
        if (!message) return UNCONVERTIBLE
        const weighed = executor.weigh(message)
        return weighed.type === 'Ok' ? weighed : refused('WeightNotComputable')
      },
    ),

    queryWeightToAssetFee: apiMethod(
      {
        doc: 'What a weight costs in an asset.',
        args: { weight: Weight, asset: VersionedAssetId },
        returns: result(u128, PaymentError),
      },
      (args) => {
        const id = toLatest(args.asset)
        if (!id) return UNCONVERTIBLE
        const trader = traders.find(({ asset }) => sameLocation(asset, id)) ?? traderFor?.(id)
        return trader ? ok(trader.price(args.weight)) : refused('AssetNotFound')
      },
    ),

    queryDeliveryFees: apiMethod(
      {
        doc: 'What sending a message costs, in the later of the two versions given.',
        args: { destination: VersionedLocation, message: VersionedXcm },
        returns: result(VersionedAssets, PaymentError),
      },
      (args) => {
        const message = toLatest(args.message)
        if (!message) return UNCONVERTIBLE
        const price = deliveryPrice(toLatest(args.destination), message)
        if (!price) return refused('Unroutable')
        const fees = toVersion(latest(price), Math.max(versionOf(args.destination), versionOf(args.message)))
        return fees ? ok(fees) : UNCONVERTIBLE
      },
    ),
  }

  return { XcmPaymentApi: { version: 1, doc: 'What it costs to run and to send a message.', methods } }
}

export function lookupApis(accountOf: AccountConverter, trace: Trace) {
  const convertLocation = apiMethod(
    {
      doc: 'The account that a location owns here.',
      args: { location: VersionedLocation },
      returns: result(AccountId, ConversionError),
    },
    ({ location }) => {
      const account = accountOf(toLatest(location))
      return account ? ok(account) : refused('Unsupported')
    },
  )
  const blockTrace = apiMethod(
    { doc: 'Each message that the block sent or ran, in order.', returns: vec(TraceEntry) },
    () => trace.entries(),
  )
  return {
    LocationToAccountApi: { version: 1, doc: 'From locations to accounts.', methods: { convertLocation } },
    XcmTraceApi: { version: 1, doc: 'What XCM did in a block. Only Palletry has it.', methods: { blockTrace } },
  }
}
