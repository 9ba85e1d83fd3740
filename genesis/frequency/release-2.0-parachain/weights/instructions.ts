/** What each XCM instruction weighs. */
import { sumWeights, U64_MAX, weight, type Weight } from '../../../../core'
import { type Cost, priceOf } from '../../../../runtime'
import { type AssetFilter, tableWeigher, type Weigher } from '../../../../runtime/xcm'
import { DB_WEIGHT } from '../../release-2.0/constants'

export const MAX_ASSETS_INTO_HOLDING = 2
const MAX_INSTRUCTIONS = 20
/** The most assets that a wildcard is charged for. */
const MAX_MATCHED = 3

/** No block has room for it, so a message with such an instruction never runs. `Transact` is one. */
const UNSUPPORTED = weight(U64_MAX, U64_MAX)

const cost = (measured: Cost): Weight => priceOf(measured, DB_WEIGHT)
const time = (picoseconds: number): Weight => weight(picoseconds)
const sending = (picoseconds: number): Weight => cost({ time: picoseconds, proof: 7899, reads: 8, writes: 6 })
const times = (count: number, { refTime, proofSize }: Weight): Weight =>
  weight(BigInt(count) * refTime, BigInt(count) * proofSize)

function matched(filter: AssetFilter): number {
  if (filter.type === 'Definite') return filter.value.length
  const wild = filter.value
  if (wild.type === 'All') return MAX_MATCHED
  if (wild.type === 'AllOf') return wild.value.fun === 'Fungible' ? 1 : 2 * MAX_ASSETS_INTO_HOLDING
  const count = wild.type === 'AllCounted' ? wild.value : wild.value.count
  return Math.min(Math.max(count, 1), MAX_MATCHED)
}

const WITHDRAWAL = cost({ time: 90_895_000, proof: 4768, reads: 3, writes: 3 })
const TELEPORT_IN = cost({ time: 75_973_000, proof: 4088, reads: 1, writes: 1 })
const TELEPORT_OUT = cost({ time: 99_475_000, proof: 3988, reads: 4, writes: 2 })
const TRANSFER = cost({ time: 97_829_000, proof: 7899, reads: 4, writes: 4 })
const RESERVE_TRANSFER = cost({ time: 255_132_000, proof: 11_106, reads: 10, writes: 8 })
const DEPOSIT = cost({ time: 70_065_000, proof: 4768, reads: 3, writes: 3 })
const RESERVE_DEPOSIT = cost({ time: 143_429_000, proof: 4768, reads: 7, writes: 5 })
const TRANSFER_STEP = cost({ time: 241_579_000, proof: 7899, reads: 9, writes: 7 })

export const XCM_WEIGHER: Weigher = tableWeigher(
  {
    WithdrawAsset: ({ length }) => times(length, WITHDRAWAL),
    ReserveAssetDeposited: ({ length }) => time(length * 18_540_000),
    ReceiveTeleportedAsset: ({ length }) => times(length, TELEPORT_IN),
    TransferAsset: ({ assets }) => times(assets.length, TRANSFER),
    TransferReserveAsset: ({ assets }) => times(assets.length, RESERVE_TRANSFER),
    DepositAsset: ({ assets }) => times(matched(assets), DEPOSIT),
    DepositReserveAsset: ({ assets }) => times(matched(assets), RESERVE_DEPOSIT),
    InitiateReserveWithdraw: ({ assets }) => times(matched(assets), sending(194_206_000)),
    InitiateTeleport: ({ assets }) => times(matched(assets), TELEPORT_OUT),
    InitiateTransfer: ({ remoteFees, assets }) =>
      sumWeights([remoteFees, ...assets].map((step) => times(step ? matched(step.value) : 1, TRANSFER_STEP))),
    BurnAsset: ({ length }) => time(length * 11_090_000),
    ExpectAsset: ({ length }) => time(length * 10_264_000),
    ClaimAsset: cost({ time: 25_189_000, proof: 3983, reads: 1, writes: 1 }),

    QueryResponse: cost({ time: 16_487_000, proof: 3960, reads: 1 }),
    ReportError: sending(179_643_000),
    ReportHolding: sending(206_265_000),
    ReportTransactStatus: sending(190_745_000),
    QueryPallet: sending(211_633_000),
    SubscribeVersion: cost({ time: 33_874_000, proof: 3964, reads: 4, writes: 2 }),
    UnsubscribeVersion: cost({ time: 12_637_000, writes: 1 }),

    BuyExecution: time(9_087_000),
    PayFees: time(23_726_000),
    UnpaidExecution: time(8_596_000),
    RefundSurplus: time(19_395_000),
    SetFeesMode: time(7_963_000),
    SetErrorHandler: time(9_521_000),
    SetAppendix: time(9_842_000),
    SetHints: ({ hints }) => time(hints.length * 11_292_000),
    SetTopic: time(9_569_000),
    DescendOrigin: time(8_334_000),
    ClearOrigin: time(7_818_000),
    ClearError: time(7_742_000),
    ClearTransactStatus: time(7_847_000),
    ClearTopic: time(7_786_000),
    Trap: time(13_863_000),
    ExpectOrigin: time(29_295_000),
    ExpectError: time(13_810_000),
    ExpectTransactStatus: time(14_316_000),
    ExpectPallet: time(19_889_000),
  },
  UNSUPPORTED,
  MAX_INSTRUCTIONS,
)
