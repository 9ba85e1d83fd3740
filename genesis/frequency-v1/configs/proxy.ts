import { MILLICENT, UNIT } from '../constants'
import type { ConfigsOf } from '../layout'
import { allows, covers } from '../proxy-types'

const PER_ENTRY = 20n * UNIT
const PER_BYTE = 100n * MILLICENT
const BASE = PER_ENTRY + 8n * PER_BYTE

export const proxy: ConfigsOf<'Proxy'> = {
  Proxy: ({ Balances }) => ({
    reserves: Balances.reserves,
    unrestricted: 'Any',
    allows,
    covers,
    proxyDeposit: { base: BASE, factor: 33n * PER_BYTE },
    announcementDeposit: { base: BASE, factor: 66n * PER_BYTE },
    maxProxies: 32,
    maxPending: 32,
  }),
}
