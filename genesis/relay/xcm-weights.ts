/** What Paseo charges for each instruction. Those that version 5 added are from a later release. */
import { sumWeights, U64_MAX, weight, type Weight, ZERO_WEIGHT } from '../../core'
import { type Cost, priceOf } from '../../runtime'
import { type AssetFilter, type Assets, HERE, sameLocation, tableWeigher, type Weigher } from '../../runtime/xcm'
import { DB_WEIGHT } from './constants'

/** No block has room for it, so a message with such an instruction or asset never runs. */
const UNSUPPORTED = weight(U64_MAX, U64_MAX)

const cost = (measured: Cost): Weight => priceOf(measured, DB_WEIGHT)
const time = (picoseconds: number): Weight => weight(picoseconds)
const report = (picoseconds: number): Weight => cost({ time: picoseconds, proof: 3675, reads: 5, writes: 3 })

function forAssets(each: Weight, assets: Assets): Weight {
  return sumWeights(assets.map(({ id }) => (sameLocation(id, HERE) ? each : UNSUPPORTED)))
}

/** The chain has one asset, so a wildcard matches one at most. */
function forFilter(each: Weight, filter: AssetFilter): Weight {
  if (filter.type === 'Definite') return forAssets(each, filter.value)
  return filter.value.type === 'AllCounted' && filter.value.value === 0 ? ZERO_WEIGHT : each
}

const ACCOUNT = { proof: 3593, reads: 1, writes: 1 }
const ACCOUNT_AND_QUEUE = { proof: 3593, reads: 5, writes: 3 }
const TRANSFER_STEP = cost({ time: 134_760_000, proof: 3644, reads: 6, writes: 3 })

export const XCM_WEIGHER: Weigher = tableWeigher(
  {
    WithdrawAsset: (assets) => forAssets(cost({ time: 27_482_000, ...ACCOUNT }), assets),
    ReceiveTeleportedAsset: (assets) => forAssets(cost({ time: 28_153_000, ...ACCOUNT }), assets),
    TransferAsset: ({ assets }) => forAssets(cost({ time: 39_970_000, proof: 6196, reads: 2, writes: 2 }), assets),
    TransferReserveAsset: ({ assets }) =>
      forAssets(cost({ time: 83_445_000, proof: 6196, reads: 6, writes: 4 }), assets),
    DepositAsset: ({ assets }) => forFilter(cost({ time: 20_341_000, ...ACCOUNT }), assets),
    DepositReserveAsset: ({ assets }) => forFilter(cost({ time: 47_543_000, ...ACCOUNT_AND_QUEUE }), assets),
    InitiateReserveWithdraw: ({ assets }) => forFilter(report(59_660_000), assets),
    InitiateTeleport: ({ assets }) => forFilter(cost({ time: 39_298_000, ...ACCOUNT_AND_QUEUE }), assets),
    InitiateTransfer: ({ remoteFees, assets }) =>
      sumWeights([remoteFees, ...assets].map((step) => (step ? forFilter(TRANSFER_STEP, step.value) : TRANSFER_STEP))),
    BurnAsset: (assets) => forAssets(time(3_505_000), assets),
    ExpectAsset: (assets) => forAssets(time(3_355_000), assets),
    ClaimAsset: cost({ time: 9_305_000, proof: 3488, reads: 1, writes: 1 }),

    QueryResponse: cost({ time: 6_589_000, proof: 3465, reads: 1 }),
    ReportError: report(49_604_000),
    ReportHolding: report(52_159_000),
    ReportTransactStatus: report(49_714_000),
    QueryPallet: report(57_608_000),
    SubscribeVersion: cost({ time: 22_874_000, proof: 3574, reads: 5, writes: 3 }),
    UnsubscribeVersion: cost({ time: 5_037_000, writes: 1 }),

    Transact: time(7_952_000),
    BuyExecution: time(3_295_000),
    PayFees: time(5_080_000),
    UnpaidExecution: time(3_234_000),
    RefundSurplus: time(3_765_000),
    SetFeesMode: time(3_134_000),
    SetErrorHandler: time(3_256_000),
    SetAppendix: time(3_205_000),
    SetHints: ({ hints }) => time(1_150_000 * hints.length),
    SetTopic: time(3_205_000),
    DescendOrigin: time(3_275_000),
    ClearOrigin: time(3_214_000),
    ClearError: time(3_204_000),
    ClearTransactStatus: time(3_285_000),
    ClearTopic: time(3_375_000),
    Trap: time(3_235_000),
    ExpectOrigin: time(3_155_000),
    ExpectError: time(3_244_000),
    ExpectTransactStatus: time(3_434_000),
    ExpectPallet: time(9_895_000),
  },
  UNSUPPORTED,
)
