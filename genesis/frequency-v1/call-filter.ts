import type { CallFilter } from '../../pallets/system'
import type { Call, RuntimeServices } from '../../runtime'

const BATCHES = new Set(['Utility.batch', 'Utility.batchAll', 'Utility.forceBatch'])

const NOT_FOR_BATCHES = new Set([
  ...BATCHES,
  'Msa.createProvider',
  'Schemas.createSchema',
  'Schemas.createSchemaV2',
  'Schemas.createSchemaV3',
])

const fullName = ({ pallet, name }: Call): string => `${pallet}.${name}`

function isBatchable(call: Call, runtime: RuntimeServices): boolean {
  if (call.pallet === 'FrequencyTxPayment' || NOT_FOR_BATCHES.has(fullName(call))) return false
  return runtime.dispatchInfo(call).paysFee === 'Yes'
}

/**
 * Only batches are filtered. As on the real chain, one batchable call is enough to let a batch through with all its
 * other calls, and an empty batch is refused.
 */
export const callFilter: CallFilter = (call, runtime) => {
  if (!BATCHES.has(fullName(call))) return true
  const { calls } = call.args as { calls: readonly Call[] }
  return calls.some((inner) => isBatchable(inner, runtime))
}
