/** The instructions that move assets between accounts and holding, on this chain alone. */
import { definite } from '../../assets'
import { ensureXcm, failXcm, xcmFailureOf } from '../../failure'
import type { Assets, Location } from '../../types'
import { atomic, type Handlers, type Machine } from '../machine'

/** What fails is tried again at the end, since a later asset may create the account that an earlier one needs. */
export function depositAll({ host }: Machine, assets: Assets, to: Location): void {
  const failed = assets.filter((asset) =>
    xcmFailureOf(() => host.runtime.transaction(() => host.transactor.deposit(asset, to))),
  )
  for (const asset of failed) host.transactor.deposit(asset, to)
}

export function transferAll(machine: Machine, assets: Assets, to: Location): void {
  const origin = machine.requireOrigin()
  for (const asset of assets) machine.host.transactor.transfer(asset, origin, to)
}

export function ensureReserve({ config }: Machine, assets: Assets, reserve: Location): void {
  for (const asset of assets) ensureXcm(config.isReserve?.(asset, reserve) ?? false, 'UntrustedReserveLocation')
}

/** Books a teleport from or to `peer`. */
export function checkTeleport(machine: Machine, way: 'checkIn' | 'checkOut', assets: Assets, peer: Location): void {
  for (const asset of assets) {
    ensureXcm(machine.config.isTeleporter?.(asset, peer) ?? false, 'UntrustedTeleportLocation')
    machine.host.transactor[way](asset)
  }
}

/** Puts assets into holding once `obtain` has got them for the origin. */
function load(machine: Machine, assets: Assets, obtain: (origin: Location) => void): void {
  const origin = machine.requireOrigin()
  machine.ensureRoomFor(assets.length)
  machine.atomically(() => obtain(origin))
  machine.hold(assets)
}

export const assetInstructions = {
  WithdrawAsset: (machine, assets) =>
    load(machine, assets, (origin) => assets.forEach((asset) => machine.host.transactor.withdraw(asset, origin))),

  ReserveAssetDeposited: (machine, assets) => load(machine, assets, (origin) => ensureReserve(machine, assets, origin)),

  ReceiveTeleportedAsset: (machine, assets) =>
    load(machine, assets, (origin) => checkTeleport(machine, 'checkIn', assets, origin)),

  ClaimAsset: (machine, { assets, ticket }) =>
    load(machine, assets, (origin) => {
      ensureXcm(machine.config.traps?.claim(origin, ticket, assets) ?? false, 'UnknownClaim')
    }),

  TransferAsset: atomic((machine, { assets, beneficiary }) => transferAll(machine, assets, beneficiary)),

  DepositAsset: atomic((machine, { assets, beneficiary }) => depositAll(machine, machine.take(assets), beneficiary)),

  BurnAsset: (machine, assets) => void machine.take(definite(...assets)),

  ExchangeAsset: atomic((machine, { give, want, maximal }) => {
    const given = machine.take(give)
    machine.ensureRoomFor(want.length)
    machine.hold(machine.config.exchanger?.exchange(machine.origin, given, want, maximal) ?? failXcm('NoDeal'))
  }),
} satisfies Partial<Handlers>
