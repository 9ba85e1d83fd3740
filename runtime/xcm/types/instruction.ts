import {
  bool,
  boundedVec,
  byteArray,
  bytes,
  compact,
  enumeration,
  type Fields,
  mapped,
  option,
  struct,
  type Type,
  type TypeName,
  u32,
  u64,
  type Value,
  variants,
  type VariantValues,
  Weight,
} from '../../../core'
import { Asset, type AssetIdV3, ASSETS_V3, ASSETS_V4, ASSETS_V5, AssetTransferFilter, type AssetTypes } from './asset'
import { program } from './limits'
import { Junctions, Location, LOCATIONS_V3, LOCATIONS_V4, LOCATIONS_V5, type LocationTypes } from './location'
import { MaybeErrorCode, RESPONSES_V3, RESPONSES_V4, RESPONSES_V5, type ResponseTypes } from './response'

const MAX_ASSET_TRANSFER_FILTERS = 6
const MAX_HINTS = 1

export const OriginKind = enumeration('xcm::v3::OriginKind', ['Native', 'SovereignAccount', 'Superuser', 'Xcm'])
export type OriginKind = Value<typeof OriginKind>

export const WeightLimit = variants('xcm::v3::WeightLimit', { Unlimited: null, Limited: Weight })
export type WeightLimit = Value<typeof WeightLimit>

/** A call of the chain that runs the message, which alone can decode it. */
const EncodedCall: Type<Uint8Array> = mapped(
  struct({ path: 'xcm::double_encoded::DoubleEncoded', params: { T: undefined } }, { encoded: bytes }),
  { to: (encoded: Uint8Array) => ({ encoded }), from: ({ encoded }) => encoded },
)

const Count = compact(u32)
const QueryId = compact(u64)

type Parts<Id> = LocationTypes & AssetTypes<Id> & ResponseTypes<Id>

/** The instructions of every version, in the order of their indices. */
const sharedInstructions = <Id, Message, T extends Fields>(parts: Parts<Id>, xcm: Type<Message>, Transact: T) => {
  const { Location, Asset: asset, Assets: assets, AssetFilter: filter, QueryResponseInfo: responseInfo } = parts
  return {
    WithdrawAsset: assets,
    ReserveAssetDeposited: assets,
    ReceiveTeleportedAsset: assets,
    QueryResponse: { queryId: QueryId, response: parts.XcmResponse, maxWeight: Weight, querier: option(Location) },
    TransferAsset: { assets, beneficiary: Location },
    TransferReserveAsset: { assets, dest: Location, xcm },
    Transact,
    HrmpNewChannelOpenRequest: { sender: Count, maxMessageSize: Count, maxCapacity: Count },
    HrmpChannelAccepted: { recipient: Count },
    HrmpChannelClosing: { initiator: Count, sender: Count, recipient: Count },
    ClearOrigin: null,
    DescendOrigin: parts.Junctions,
    ReportError: responseInfo,
    DepositAsset: { assets: filter, beneficiary: Location },
    DepositReserveAsset: { assets: filter, dest: Location, xcm },
    ExchangeAsset: { give: filter, want: assets, maximal: bool },
    InitiateReserveWithdraw: { assets: filter, reserve: Location, xcm },
    InitiateTeleport: { assets: filter, dest: Location, xcm },
    ReportHolding: { responseInfo, assets: filter },
    BuyExecution: { fees: asset, weightLimit: WeightLimit },
    RefundSurplus: null,
    SetErrorHandler: xcm,
    SetAppendix: xcm,
    ClearError: null,
    ClaimAsset: { assets, ticket: Location },
    Trap: compact(u64),
    SubscribeVersion: { queryId: QueryId, maxResponseWeight: Weight },
    UnsubscribeVersion: null,
    BurnAsset: assets,
    ExpectAsset: assets,
    ExpectOrigin: option(Location),
    ExpectError: parts.ExecutionResult,
    ExpectTransactStatus: MaybeErrorCode,
    QueryPallet: { moduleName: bytes, responseInfo },
    ExpectPallet: { index: Count, name: bytes, moduleName: bytes, crateMajor: Count, minCrateMinor: Count },
    ReportTransactStatus: responseInfo,
    ClearTransactStatus: null,
    UniversalOrigin: parts.Junction,
    ExportMessage: { network: parts.NetworkId, destination: parts.Junctions, xcm },
    LockAsset: { asset, unlocker: Location },
    UnlockAsset: { asset, target: Location },
    NoteUnlockable: { asset, owner: Location },
    RequestUnlock: { asset, locker: Location },
    SetFeesMode: { jitWithdraw: bool },
    SetTopic: byteArray(32),
    ClearTopic: null,
    AliasOrigin: Location,
    UnpaidExecution: { weightLimit: WeightLimit, checkOrigin: option(Location) },
  }
}

const olderInstructions = <Id, Message>(parts: Parts<Id>, xcm: Type<Message>) =>
  sharedInstructions(parts, xcm, { originKind: OriginKind, requireWeightAtMost: Weight, call: EncodedCall })

const Hint = variants('staging_xcm::v5::Hint', { AssetClaimer: { location: Location } })

const latestInstructions = <Message>(xcm: Type<Message>) => ({
  ...sharedInstructions({ ...LOCATIONS_V5, ...ASSETS_V5, ...RESPONSES_V5 }, xcm, {
    originKind: OriginKind,
    fallbackMaxWeight: option(Weight),
    call: EncodedCall,
  }),
  PayFees: { asset: Asset },
  InitiateTransfer: {
    destination: Location,
    remoteFees: option(AssetTransferFilter),
    preserveOrigin: bool,
    assets: boundedVec(AssetTransferFilter, MAX_ASSET_TRANSFER_FILTERS),
    remoteXcm: xcm,
  },
  ExecuteWithOrigin: { descendantOrigin: option(Junctions), xcm },
  SetHints: { hints: boundedVec(Hint, MAX_HINTS) },
})

function instructionName(module: string): TypeName {
  return { path: `${module}::Instruction`, params: { Call: undefined } }
}

export type XcmV3 = readonly InstructionV3[]
export type InstructionV3 = VariantValues<ReturnType<typeof olderInstructions<AssetIdV3, XcmV3>>>
export const XcmV3: Type<XcmV3> = program('xcm::v3::Xcm', () => InstructionV3)
const InstructionV3: Type<InstructionV3> = variants(
  instructionName('xcm::v3'),
  olderInstructions({ ...LOCATIONS_V3, ...ASSETS_V3, ...RESPONSES_V3 }, XcmV3),
)

export type XcmV4 = readonly InstructionV4[]
export type InstructionV4 = VariantValues<ReturnType<typeof olderInstructions<Location, XcmV4>>>
export const XcmV4: Type<XcmV4> = program('staging_xcm::v4::Xcm', () => InstructionV4)
const InstructionV4: Type<InstructionV4> = variants(
  instructionName('staging_xcm::v4'),
  olderInstructions({ ...LOCATIONS_V4, ...ASSETS_V4, ...RESPONSES_V4 }, XcmV4),
)

/** A message: instructions to run in order. */
export type Xcm = readonly Instruction[]
export type Instruction = VariantValues<ReturnType<typeof latestInstructions<Xcm>>>
export const Xcm: Type<Xcm> = program('staging_xcm::v5::Xcm', () => Instruction)
export const Instruction: Type<Instruction> = variants(instructionName('staging_xcm::v5'), latestInstructions(Xcm))

export type InstructionName = Instruction['type']

/** What the instruction called `Name` carries. */
export type Operand<Name extends InstructionName> =
  Extract<Instruction, { type: Name }> extends { value: infer V } ? V : undefined
