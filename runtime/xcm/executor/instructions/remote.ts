/** Locks that another chain controls, and messages for another global consensus. */
import { blake2_128, decode, encode, option, tuple, u32 } from '../../../../core'
import { failXcm } from '../../failure'
import { universalPath } from '../../locations'
import { prepareDelivery } from '../../routing'
import { type Asset, type Instruction, Junctions, Location } from '../../types'
import type { AssetLocker } from '../config'
import { atomic, type Handlers, type Machine } from '../machine'
import { payDelivery } from '../sending'

const Lane = tuple(option(Location), Junctions)

function lockerOf({ config }: Machine): AssetLocker {
  return config.locker ?? failXcm('AssetNotFound')
}

function assetSeenFrom(machine: Machine, { id, fun }: Asset, target: Location): Asset {
  return { id: machine.reanchored(id, target), fun }
}

/** Unlike other onward messages, these take no topic from the one that is running, and make no event. */
function notify(machine: Machine, destination: Location, instruction: Instruction): void {
  const delivery = prepareDelivery(machine.config.router, destination, [instruction])
  payDelivery(machine, delivery.price)
  delivery.deliver()
}

export const remoteInstructions = {
  LockAsset: atomic((machine, { asset, unlocker }) => {
    const origin = machine.requireOrigin()
    const remoteAsset = assetSeenFrom(machine, asset, unlocker)
    lockerOf(machine).lock(asset, origin, unlocker)
    const owner = machine.reanchored(origin, unlocker)
    notify(machine, unlocker, { type: 'NoteUnlockable', value: { asset: remoteAsset, owner } })
  }),

  UnlockAsset: atomic((machine, { asset, target }) => {
    const origin = machine.requireOrigin()
    lockerOf(machine).unlock(asset, target, origin)
  }),

  NoteUnlockable: atomic((machine, { asset, owner }) => {
    const origin = machine.requireOrigin()
    lockerOf(machine).noteUnlockable(asset, owner, origin)
  }),

  RequestUnlock: atomic((machine, { asset, locker }) => {
    const origin = machine.requireOrigin()
    const value = { asset: assetSeenFrom(machine, asset, locker), target: machine.reanchored(origin, locker) }
    lockerOf(machine).reduceUnlockable(asset, origin, locker)
    notify(machine, locker, { type: 'UnlockAsset', value })
  }),

  ExportMessage: atomic((machine, { network, destination, xcm: message }) => {
    const { config } = machine
    const origin = machine.requireOrigin()
    const source = universalPath(origin, config.universalLocation()) ?? failXcm('Unanchored')
    const channel = decode(u32, blake2_128(encode(Lane, [origin, destination])).subarray(0, 4))
    const delivery = config.exporter?.({ network, channel, source, destination, message }) ?? failXcm('Unroutable')
    payDelivery(machine, delivery.price)
    delivery.deliver()
  }),
} satisfies Partial<Handlers>
