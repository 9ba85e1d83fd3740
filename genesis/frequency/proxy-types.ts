import { type Call, enumeration, type Value } from '../../core'

export const ProxyType = enumeration('common_runtime::proxy::ProxyType', {
  Any: 0,
  NonTransfer: 1,
  Governance: 2,
  Staking: 3,
  CancelProxy: 6,
})
export type ProxyType = Value<typeof ProxyType>

const GOVERNANCE = ['Treasury', 'Democracy', 'TechnicalCommittee', 'Council', 'Utility']

/** Whole pallets, and single calls. It names the real chain's pallets, also those that this runtime leaves out. */
const ALLOWED: Readonly<Record<Exclude<ProxyType, 'Any' | 'Staking'>, ReadonlySet<string>>> = {
  NonTransfer: new Set([
    ...GOVERNANCE,
    'Capacity',
    'CollatorSelection',
    'FrequencyTxPayment',
    'Handles',
    'Messages',
    'Msa',
    'Multisig',
    'Preimage',
    'Scheduler',
    'Schemas',
    'Session',
    'StatefulStorage',
    'TimeRelease.claim',
    'TimeRelease.claimFor',
  ]),
  Governance: new Set(GOVERNANCE),
  CancelProxy: new Set(['Proxy.rejectAnnouncement']),
}

/** Releases differ in which of Capacity's calls a staking proxy may make. */
export function proxyFilter(stakingCalls: readonly string[]): (kind: ProxyType, call: Call) => boolean {
  const allowed = { ...ALLOWED, Staking: new Set([...stakingCalls, 'CollatorSelection.setCandidacyBond']) }
  return (kind, { pallet, name }) =>
    kind === 'Any' || allowed[kind].has(pallet) || allowed[kind].has(`${pallet}.${name}`)
}

export function covers(kind: ProxyType, other: ProxyType): boolean {
  return kind === other || kind === 'Any' || (kind === 'NonTransfer' && other !== 'Any')
}
