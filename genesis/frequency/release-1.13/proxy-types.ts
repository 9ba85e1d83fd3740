import { proxyFilter } from '../proxy-types'

export const allows = proxyFilter(['Capacity.stake'])
