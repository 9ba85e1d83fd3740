import type { CallFilter } from '../../../pallets/frame/system'
import { batchFilter } from '../call-filter'
import type { Pallets } from './layout'

export function callFilter(pallets: Pallets): CallFilter {
  const allowsBatch = batchFilter()
  return (call, runtime) =>
    call.pallet === 'StatefulStorage' ? pallets.StatefulStorage.isMigrated() : allowsBatch(call, runtime)
}
