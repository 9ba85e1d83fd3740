import type { Configs } from '../../../../runtime'
import { configs as withoutRelay } from '../../release-2.0/configs'
import type { FrequencyParachainLayout } from '../layout'
import { messaging } from './messaging'
import { xcm } from './xcm'

export const configs: Configs<FrequencyParachainLayout> = {
  ...withoutRelay,
  System: (pallets) => ({
    ...withoutRelay.System?.(pallets),
    onSetCode: (code) => pallets.ParachainSystem.scheduleUpgrade(code),
  }),
  TimeRelease: (pallets) => ({ ...withoutRelay.TimeRelease(pallets), now: pallets.ParachainSystem.relayBlockNumber }),
  ...messaging,
  // Only root creates an asset, so nothing needs a deposit.
  ForeignAssets: ({ Balances }) => ({
    currency: Balances.reserves,
    createOrigin: () => undefined,
    assetDeposit: 0n,
    assetAccountDeposit: 0n,
    metadataDepositBase: 0n,
    metadataDepositPerByte: 0n,
    approvalDeposit: 0n,
    stringLimit: 50,
    removeItemsLimit: 1000,
  }),
  ...xcm,
}
