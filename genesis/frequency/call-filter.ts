import type { Call } from '../../core'
import type { CallFilter } from '../../pallets/frame/system'
import type { RuntimeServices } from '../../runtime'

const BATCHES = ['Utility.batch', 'Utility.batchAll', 'Utility.forceBatch']

const fullName = ({ pallet, name }: Call): string => `${pallet}.${name}`

/**
 * Only batches are filtered. As on the real chain, one batchable call is enough to let a batch through with all its
 * other calls, and an empty batch is refused. Batches, free calls and what Capacity pays for are never batchable.
 */
export function batchFilter(alsoUnbatchable: readonly string[] = []): CallFilter {
  const unbatchable = new Set([...BATCHES, ...alsoUnbatchable])

  function isBatchable(call: Call, runtime: RuntimeServices): boolean {
    if (call.pallet === 'FrequencyTxPayment' || unbatchable.has(fullName(call))) return false
    return runtime.dispatchInfo(call).paysFee === 'Yes'
  }

  return (call, runtime) => {
    if (!BATCHES.includes(fullName(call))) return true
    const { calls } = call.args as { calls: readonly Call[] }
    return calls.some((inner) => isBatchable(inner, runtime))
  }
}
