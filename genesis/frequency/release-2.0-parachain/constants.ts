/** Frequency v2.0.1 as it is built for a local relay chain, with bridging. */
import { type DeliveryRates, type FixedRates, type NetworkId, PARENT, siblingLocation } from '../../../runtime/xcm'
import { BLOCK_WEIGHTS } from '../release-2.0/constants'

/** Every build of the release calls its relay chain by Westend's genesis hash, whichever it runs on. */
export const NETWORK: NetworkId = {
  type: 'ByGenesis',
  value: '0xe143f23803ac50e8f6f8e62695d1ce9e4e1d68aa36c1cd2cfd15340213f3423e',
}

export const ASSET_HUB = siblingLocation(1000)

/** How many of the smallest extrinsics run in a second. */
const EXTRINSICS_PER_SECOND = 10n ** 12n / BLOCK_WEIGHTS.perClass.normal.baseExtrinsic.refTime
const MILLIDOT = 10_000_000n

/** Weight, in the relay chain's token. */
export const RELAY_TOKEN_RATES: FixedRates = {
  asset: PARENT,
  perSecond: EXTRINSICS_PER_SECOND * MILLIDOT,
  perMegabyte: 1024n,
}

/** The same to the relay chain and to siblings, and never in Frequency's own token. */
export const DELIVERY_RATES: DeliveryRates = { asset: PARENT, base: 30_000_000_000n, perByte: 10_000_000n }
