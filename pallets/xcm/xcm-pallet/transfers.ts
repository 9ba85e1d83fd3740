/** A transfer is two messages: one that takes the assets here, and one that tells the destination. */
import {
  allCounted,
  type Asset,
  type Assets,
  fungible,
  type Instruction,
  type Junctions,
  type Location,
  reanchor,
  reanchorAssets,
  sameLocation,
  toLatest,
  type TransferType,
  type WeightLimit,
  type Xcm,
  type XcmExecutor,
  xcmFailureOf,
} from '../../../runtime/xcm'
import type { XcmPalletConfig } from './config'
import type { XcmContext } from './declaration'
import type { Messenger } from './messenger'

export interface Transfer {
  readonly origin: Location
  readonly dest: Location
  readonly assets: Assets
  /** The one of `assets` that pays at the destination. */
  readonly fees: Asset
  readonly weightLimit: WeightLimit
  /** What the destination does with the assets, once it is paid. */
  readonly onArrival: Xcm
}

export interface Ways {
  readonly assets: TransferType
  readonly fees: TransferType
}

type DirectWay = Exclude<TransferType['type'], 'RemoteReserve'>

/** What moves some assets: instructions for here, and the one that puts them into holding there. */
interface Leg {
  readonly local: Xcm
  readonly arrival: Instruction
}

const ARRIVALS = {
  Teleport: 'ReceiveTeleportedAsset',
  LocalReserve: 'ReserveAssetDeposited',
  DestinationReserve: 'WithdrawAsset',
} as const

const CLEAR_ORIGIN: Instruction = { type: 'ClearOrigin' }

export function isSameWay(left: TransferType, right: TransferType): boolean {
  if (left.type !== 'RemoteReserve' || right.type !== 'RemoteReserve') return left.type === right.type
  return sameLocation(toLatest(left.value), toLatest(right.value))
}

export class Transfers {
  readonly #executor: XcmExecutor

  constructor(
    private readonly pallet: XcmContext,
    private readonly config: XcmPalletConfig,
    private readonly messenger: Messenger,
  ) {
    this.#executor = messenger.executor
  }

  /** How the chain's trust lets the asset get to `dest`. */
  wayOf(asset: Asset, dest: Location): TransferType {
    return this.#executor.transferType(asset, dest) ?? this.pallet.fail('InvalidAssetUnknownReserve')
  }

  ensureAllowed(way: 'Teleport' | 'Reserve', origin: Location, assets: Assets): void {
    const filter = way === 'Teleport' ? this.config.mayTeleport : this.config.mayReserveTransfer
    this.pallet.ensure(filter?.(origin, assets) ?? true, 'Filtered')
  }

  make(transfer: Transfer, ways: Ways): void {
    if (!isSameWay(ways.assets, ways.fees)) return this.#withFeesApart(transfer, ways)
    if (ways.assets.type === 'RemoteReserve') return this.#throughReserve(transfer, toLatest(ways.assets.value))
    const { dest, assets, fees, onArrival } = transfer
    const { local, arrival } = this.#leg(transfer, ways.assets.type, assets)
    this.#run(transfer, local, [arrival, CLEAR_ORIGIN, this.#payment(transfer, fees, dest), ...onArrival])
  }

  /** The fees go first, since the destination's barrier looks for payment at the start. */
  #withFeesApart(transfer: Transfer, ways: Ways): void {
    // Messages on two routes could arrive in either order, so the assets might come before their fees.
    if (ways.assets.type === 'RemoteReserve' || ways.fees.type === 'RemoteReserve') {
      return this.pallet.fail('InvalidAssetUnsupportedReserve')
    }
    const { dest, assets, fees, onArrival } = transfer
    const first = this.#leg(transfer, ways.fees.type, [fees])
    const rest = this.#leg(transfer, ways.assets.type, assets.toSpliced(assets.indexOf(fees), 1))
    const remote = [first.arrival, this.#payment(transfer, fees, dest), rest.arrival, CLEAR_ORIGIN, ...onArrival]
    this.#run(transfer, [...first.local, ...rest.local], remote)
  }

  /** The reserve passes the assets on. Each hop may spend half of the fees. */
  #throughReserve(transfer: Transfer, reserve: Location): void {
    const { origin, dest, assets, fees, onArrival } = transfer
    this.ensureAllowed('Reserve', origin, assets)
    const amount = fees.fun.type === 'Fungible' ? fees.fun.value : 0n
    this.pallet.ensure(amount > 1n, 'FeesNotMet')
    const all = allCounted(assets.length)
    const onward = {
      assets: all,
      dest: this.#seenFrom(reserve, dest),
      xcm: [this.#payment(transfer, fungible(fees.id, amount - amount / 2n), dest), ...onArrival],
    }
    const xcm: Xcm = [
      this.#payment(transfer, fungible(fees.id, amount / 2n), reserve),
      { type: 'DepositReserveAsset', value: onward },
    ]
    this.#run(transfer, [
      { type: 'WithdrawAsset', value: assets },
      { type: 'SetFeesMode', value: { jitWithdraw: true } },
      { type: 'InitiateReserveWithdraw', value: { assets: all, reserve, xcm } },
    ])
  }

  #leg({ origin, dest }: Transfer, way: DirectWay, assets: Assets): Leg {
    const { ensure, fail } = this.pallet
    const { config, transactor } = this.#executor
    this.ensureAllowed(way === 'Teleport' ? way : 'Reserve', origin, assets)
    for (const asset of assets) {
      if (way === 'Teleport') ensure(config.isTeleporter?.(asset, dest) ?? false, 'Filtered')
      if (way === 'DestinationReserve')
        ensure(config.isReserve?.(asset, dest) ?? false, 'InvalidAssetUnsupportedReserve')
    }
    const arrival = {
      type: ARRIVALS[way],
      value: reanchorAssets(assets, dest, this.#universal()) ?? fail('CannotReanchor'),
    }
    if (way === 'LocalReserve')
      return { local: [{ type: 'TransferAsset', value: { assets, beneficiary: dest } }], arrival }
    if (way === 'Teleport') {
      ensure(!xcmFailureOf(() => assets.forEach((asset) => transactor.checkOut(asset))), 'CannotCheckOutTeleport')
    }
    const local: Xcm = [
      { type: 'WithdrawAsset', value: assets },
      { type: 'BurnAsset', value: assets },
    ]
    return { local, arrival }
  }

  #payment({ weightLimit }: Transfer, { id, fun }: Asset, chain: Location): Instruction {
    return { type: 'BuyExecution', value: { fees: { id: this.#seenFrom(chain, id), fun }, weightLimit } }
  }

  #run({ origin, dest: destination }: Transfer, local: Xcm, message?: Xcm): void {
    const { emit } = this.pallet
    emit('Attempted', { outcome: this.messenger.complete(origin, local).outcome })
    if (!message) return
    const messageId = this.messenger.deliver(origin, destination, message)
    emit('Sent', { origin, destination, message, messageId })
  }

  #seenFrom(chain: Location, where: Location): Location {
    return reanchor(where, chain, this.#universal()) ?? this.pallet.fail('CannotReanchor')
  }

  #universal(): Junctions {
    return this.#executor.config.universalLocation()
  }
}
