/** The pallets that the package's root exported in the first release. A new one is exported by its family alone. */
import { standIn } from '../genesis/stand-in'
import type * as Stable2506 from '../pallets/frame/release-2506'
import type * as FrequencyV1 from '../pallets/frequency/release-1.13'
import type * as FrequencyV2 from '../pallets/frequency/release-2.0'
import type * as Xcm from '../pallets/xcm/xcm-pallet/release-1.13'

export const frequencyV1Pallets = standIn<typeof FrequencyV1>(() => require('../pallets/frequency/release-1.13'))
export const frequencyV2Pallets = standIn<typeof FrequencyV2>(() => require('../pallets/frequency/release-2.0'))
export const stable2506Pallets = standIn<typeof Stable2506>(() => require('../pallets/frame/release-2506'))
export const parachainPallets = standIn<typeof import('../pallets/parachain')>(() => require('../pallets/parachain'))
export const relayPallets = standIn<typeof import('../pallets/relay')>(() => require('../pallets/relay'))

const frame = standIn<typeof import('../pallets/frame/release-1.13')>(() => require('../pallets/frame/release-1.13'))
const payments = standIn<typeof import('../pallets/payments')>(() => require('../pallets/payments'))
const xcm = standIn<typeof Xcm>(() => require('../pallets/xcm/xcm-pallet/release-1.13'))

export const Assets: typeof frame.Assets = standIn(() => frame.Assets)
export const Aura: typeof frame.Aura = standIn(() => frame.Aura)
export const Balances: typeof frame.Balances = standIn(() => frame.Balances)
export const Collective: typeof frame.Collective = standIn(() => frame.Collective)
export const Multisig: typeof frame.Multisig = standIn(() => frame.Multisig)
export const Preimage: typeof frame.Preimage = standIn(() => frame.Preimage)
export const Scheduler: typeof frame.Scheduler = standIn(() => frame.Scheduler)
export const Sudo: typeof frame.Sudo = standIn(() => frame.Sudo)
export const System: typeof frame.System = standIn(() => frame.System)
export const Timestamp: typeof frame.Timestamp = standIn(() => frame.Timestamp)
export const TransactionPayment: typeof frame.TransactionPayment = standIn(() => frame.TransactionPayment)
export const Treasury: typeof frame.Treasury = standIn(() => frame.Treasury)
export const Utility: typeof frame.Utility = standIn(() => frame.Utility)
export const AccountKeychain: typeof payments.AccountKeychain = standIn(() => payments.AccountKeychain)
export const FeeManager: typeof payments.FeeManager = standIn(() => payments.FeeManager)
export const XcmPallet: typeof xcm.XcmPallet = standIn(() => xcm.XcmPallet)
export const assetsPallet: typeof frame.assetsPallet = (...args) => frame.assetsPallet(...args)
export const proxyPallet: typeof frame.proxyPallet = (...args) => frame.proxyPallet(...args)
