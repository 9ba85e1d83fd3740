import { configs as withoutRelay } from '../../frequency-v2/configs'
import type { ConfigsOf } from '../layout'

export const collation: ConfigsOf<'System' | 'TimeRelease'> = {
  System: (pallets) => ({
    ...withoutRelay.System?.(pallets),
    onSetCode: (code) => pallets.ParachainSystem.scheduleUpgrade(code),
  }),

  TimeRelease: (pallets) => ({ ...withoutRelay.TimeRelease(pallets), now: pallets.ParachainSystem.relayBlockNumber }),
}
