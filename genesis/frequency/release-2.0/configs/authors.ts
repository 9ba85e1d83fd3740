import type { Benchmarks } from '../../../../runtime'
import { BLOCK_TIME, MINUTES } from '../../constants'
import type { ConfigsOf } from '../layout'

const SESSION_WEIGHTS = {
  setKeys: () => ({ time: 22_241_000, proof: 4258, reads: 2, writes: 2 }),
  purgeKeys: () => ({ time: 16_859_000, proof: 4240, reads: 1, writes: 2 }),
} satisfies Benchmarks

export const authors: ConfigsOf<'Session' | 'Aura'> = {
  Session: ({ Aura }) => ({ period: 6 * 60 * MINUTES, handlers: [Aura.onNewSession], weights: SESSION_WEIGHTS }),

  Aura: (pallets) => ({
    slotDuration: BigInt(BLOCK_TIME),
    allowMultipleBlocksPerSlot: true,
    validators: () => pallets.Session.validators(),
  }),
}
