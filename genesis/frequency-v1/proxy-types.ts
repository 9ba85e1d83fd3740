import { proxyFilter } from '../frequency-common/proxy-types'

export const allows = proxyFilter(['Capacity.stake'])
