import type { Call } from '../../../../core'
import { itemizedPageBytes, PAGE_LIMITS } from '../../social-configs'
import type { ConfigsOf } from '../layout'

/** A stale hash is not looked for inside any other call, such as `forceBatch` or a proxy's. */
function innerCalls({ pallet, name, args }: Call): readonly Call[] {
  switch (`${pallet}.${name}`) {
    case 'FrequencyTxPayment.payWithCapacity':
      return [(args as { call: Call }).call]
    case 'FrequencyTxPayment.payWithCapacityBatchAll':
    case 'Utility.batch':
    case 'Utility.batchAll':
      return (args as { calls: readonly Call[] }).calls
    default:
      return []
  }
}

export const statefulStorage: ConfigsOf<'StatefulStorage'> = {
  StatefulStorage: ({ Msa, Schemas }) => ({
    ...PAGE_LIMITS,
    maxItemizedPageBytes: itemizedPageBytes(2),
    mortalityWindowSize: 14_400,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    innerCalls,
  }),
}
