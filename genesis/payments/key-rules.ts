/** What access keys cannot do on this chain, whatever their scope. */
import type { Call } from '../../core'

/** Each lets somebody act later, outside the key's transaction, or takes a power from the account. */
const HANDOVERS = new Set(['Sudo.setKey', 'Sudo.removeKey', 'Assets.setTeam', 'Assets.transferOwnership'])
const ACTING_AS_PROXY = new Set(['proxy', 'proxyAnnounced'])

const CHANGES_OF_SUPPLY = new Set(['mint', 'burn', 'startDestroy'])

export function needsMainKey({ pallet, name }: Call): boolean {
  return pallet === 'Proxy' ? !ACTING_AS_PROXY.has(name) : HANDOVERS.has(`${pallet}.${name}`)
}

export function escapesLimits({ pallet, name }: Call): boolean {
  return pallet === 'Balances' || (pallet === 'Assets' && CHANGES_OF_SUPPLY.has(name))
}
