import type { Call } from '../../../runtime'
import type { ConfigsOf } from '../layout'

const ITEM_BYTES = 1024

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
    maxItemizedPageBytes: 10 * (ITEM_BYTES + 2),
    maxPaginatedPageBytes: 1024,
    maxItemBytes: ITEM_BYTES,
    maxPageId: 32,
    maxItemActions: 5,
    mortalityWindowSize: 14_400,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    innerCalls,
  }),
}
