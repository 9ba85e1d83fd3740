import {
  accountLocation,
  childLocation,
  createNetwork,
  fungible,
  HERE,
  latest,
  parachain,
  PARENT,
  siblingLocation,
} from '../..'
import type { Hex } from '../../core'

export { UNIT } from '../../genesis/relay/constants'

export const newNetwork = (first = {}, relay = {}) =>
  createNetwork({
    relay,
    paras: { 2000: { runtime: parachain, ...first }, 2001: parachain },
    channels: [
      [2000, 2001],
      [2001, 2000],
    ],
  })

export type TwoParas = Awaited<ReturnType<typeof newNetwork>>
export type Place = 'relay' | 2000 | 2001

export const chainAt = (network: TwoParas, place: Place) => (place === 'relay' ? network.relay : network.paras[place])

export const free = (network: TwoParas, place: Place, who: Hex) =>
  chainAt(network, place).query.System.Account(who).data.free

/** A transfer of the relay's token, which between paras goes through the relay. */
export function transfer(network: TwoParas, from: Place, to: Place, beneficiary: Hex, amount: bigint) {
  const dest = to === 'relay' ? PARENT : from === 'relay' ? childLocation(to) : siblingLocation(to)
  const pallet = from === 'relay' ? network.relay.tx.XcmPallet : network.paras[from].tx.PolkadotXcm
  return pallet.limitedReserveTransferAssets({
    dest: latest(dest),
    beneficiary: latest(accountLocation(beneficiary)),
    assets: latest([fungible(from === 'relay' ? HERE : PARENT, amount)]),
    feeAssetItem: 0,
    weightLimit: { type: 'Unlimited' },
  })
}
