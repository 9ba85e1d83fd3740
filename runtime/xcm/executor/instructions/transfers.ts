/** The instructions that send assets to another chain. */
import { definite, mergeAssets, reanchorAsset, reanchorAssets, selectAssets, subtractAssets } from '../../assets'
import { failXcm } from '../../failure'
import { HERE, sameLocation } from '../../locations'
import { prepareDelivery } from '../../routing'
import type { AssetFilter, Assets, AssetTransferFilter, Instruction, Location, Xcm } from '../../types'
import { atomic, type Handlers, type Machine } from '../machine'
import { inFeeAsset, send } from '../sending'
import { checkTeleport, depositAll, ensureReserve, transferAll } from './assets'

type Way = AssetTransferFilter['type']

/** The instruction that puts the assets into holding at the destination. */
const ARRIVALS = {
  Teleport: 'ReceiveTeleportedAsset',
  ReserveDeposit: 'ReserveAssetDeposited',
  ReserveWithdraw: 'WithdrawAsset',
} as const

type Loading = Extract<Instruction, { type: (typeof ARRIVALS)[Way] }>

const CLEAR_ORIGIN: Instruction = { type: 'ClearOrigin' }

/** Those of `assets` that `target` can name, as it names them. */
export function visibleFrom({ config }: Machine, assets: Assets, target: Location): Assets {
  const universal = config.universalLocation()
  return mergeAssets(assets.flatMap((asset) => reanchorAsset(asset, target, universal) ?? []))
}

/** Does this chain's half of a transfer of assets that have left holding. Returns the destination's half. */
function depart(machine: Machine, way: Way, assets: Assets, to: Location): Loading {
  const universal = machine.config.universalLocation()
  if (way === 'ReserveWithdraw') {
    ensureReserve(machine, assets, to)
    machine.hold(assets.filter((asset) => !reanchorAsset(asset, to, universal)))
    return { type: ARRIVALS[way], value: visibleFrom(machine, assets, to) }
  }
  if (way === 'Teleport') checkTeleport(machine, 'checkOut', assets, to)
  else depositAll(machine, assets, to)
  // Rust leaves an asset that it cannot reanchor out of the message, which loses it.
  return { type: ARRIVALS[way], value: reanchorAssets(assets, to, universal) ?? failXcm('ReanchorFailed') }
}

/** Where delivery is paid from holding, its price is kept back from the assets that leave. */
function keptForDelivery(machine: Machine, way: Way, assets: Assets, to: Location, xcm: Xcm): Assets {
  if (machine.fees.length > 0 || machine.jitWithdraw) return []
  const draft: Xcm = [{ type: ARRIVALS[way], value: visibleFrom(machine, assets, to) }, CLEAR_ORIGIN, ...xcm]
  const [price] = prepareDelivery(machine.config.router, to, draft).price
  return price ? selectAssets(assets, definite(inFeeAsset(machine, price))) : []
}

function forward(machine: Machine, way: Way, filter: AssetFilter, to: Location, xcm: Xcm): void {
  const taken = machine.take(filter)
  const kept = keptForDelivery(machine, way, taken, to, xcm)
  const arrival = depart(machine, way, subtractAssets(taken, kept), to)
  machine.hold(kept)
  send(machine, to, [arrival, CLEAR_ORIGIN, ...xcm])
}

function remotePayment(machine: Machine, fees: AssetTransferFilter, to: Location): Xcm {
  const arrival = depart(machine, fees.type, machine.takeForFees(fees.value), to)
  const [asset, ...others] = arrival.value
  return asset && others.length === 0 ? [arrival, { type: 'PayFees', value: { asset } }] : failXcm('TooManyAssets')
}

function remoteOrigin(machine: Machine, preserve: boolean, to: Location): Xcm {
  const { origin } = machine
  if (!preserve || !origin) return [CLEAR_ORIGIN]
  return sameLocation(origin, HERE) ? [] : [{ type: 'AliasOrigin', value: machine.reanchored(origin, to) }]
}

const UNPAID: Instruction = { type: 'UnpaidExecution', value: { weightLimit: { type: 'Unlimited' } } }

export const transferInstructions = {
  TransferReserveAsset: atomic((machine, { assets, dest, xcm }) => {
    transferAll(machine, assets, dest)
    const value = reanchorAssets(assets, dest, machine.config.universalLocation()) ?? failXcm('LocationFull')
    send(machine, dest, [{ type: 'ReserveAssetDeposited', value }, CLEAR_ORIGIN, ...xcm])
  }),

  DepositReserveAsset: atomic((machine, { assets, dest, xcm }) =>
    forward(machine, 'ReserveDeposit', assets, dest, xcm),
  ),

  InitiateReserveWithdraw: atomic((machine, { assets, reserve, xcm }) =>
    forward(machine, 'ReserveWithdraw', assets, reserve, xcm),
  ),

  InitiateTeleport: atomic((machine, { assets, dest, xcm }) => forward(machine, 'Teleport', assets, dest, xcm)),

  InitiateTransfer: atomic((machine, { destination, remoteFees, preserveOrigin, assets, remoteXcm }) =>
    send(machine, destination, [
      // The fees go first and alone, which is what the destination's barrier looks for.
      ...(remoteFees ? remotePayment(machine, remoteFees, destination) : []),
      ...assets.map(({ type, value }) => depart(machine, type, machine.take(value), destination)),
      ...remoteOrigin(machine, preserveOrigin, destination),
      ...(remoteFees ? [] : [UNPAID]),
      ...remoteXcm,
    ]),
  ),
} satisfies Partial<Handlers>
