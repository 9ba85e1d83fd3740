import { configs as withoutRelay } from '../../release-2.0/configs'
import type { ConfigsOf } from '../layout'

export const collation: ConfigsOf<'System' | 'TimeRelease'> = {
  System: (pallets) => ({
    ...withoutRelay.System?.(pallets),
    onSetCode: (code) => pallets.ParachainSystem.scheduleUpgrade(code),
  }),

  TimeRelease: (pallets) => ({ ...withoutRelay.TimeRelease(pallets), now: pallets.ParachainSystem.relayBlockNumber }),
}
