import type { Origin } from '../../../core'
import { badOrigin } from '../../../runtime'
import type { TreasuryConfig } from './config'
import type { TreasuryContext } from './declaration'

/**
 * Fails unless the origin may spend, and returns what counts an amount against its limit. The limit is for a whole
 * transaction, so that a batch cannot get round it. Origins with the same limit share it.
 */
export function ensureSpender(
  pallet: TreasuryContext,
  config: TreasuryConfig,
  origin: Origin,
): (amount: bigint) => void {
  const limit = config.spendLimit?.(origin) ?? badOrigin()
  return (amount) => {
    const spentByLimit = pallet.runtime.dispatchContext('Treasury.spent', () => new Map<bigint, bigint>())
    const spent = (spentByLimit.get(limit) ?? 0n) + amount
    pallet.ensure(spent <= limit, 'InsufficientPermission')
    spentByLimit.set(limit, spent)
  }
}
