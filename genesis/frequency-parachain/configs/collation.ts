import { BLOCK_TIME, MINUTES } from '../../frequency-common/constants'
import { configs as withoutRelay } from '../../frequency-v2/configs'
import type { ConfigsOf } from '../layout'
import { SESSION_WEIGHTS } from '../weights/pallets'

export const collation: ConfigsOf<'System' | 'TimeRelease' | 'Session' | 'Aura'> = {
  System: (pallets) => ({
    ...withoutRelay.System?.(pallets),
    onSetCode: (code) => pallets.ParachainSystem.scheduleUpgrade(code),
  }),

  TimeRelease: (pallets) => ({ ...withoutRelay.TimeRelease(pallets), now: pallets.ParachainSystem.relayBlockNumber }),

  Session: ({ Aura }) => ({ period: 6 * 60 * MINUTES, handlers: [Aura.onNewSession], weights: SESSION_WEIGHTS }),

  Aura: (pallets) => ({
    slotDuration: BigInt(BLOCK_TIME),
    allowMultipleBlocksPerSlot: true,
    validators: () => pallets.Session.validators(),
  }),
}
