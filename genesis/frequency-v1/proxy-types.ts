import { type Call, enumeration, type Value } from '../../runtime'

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
const ALLOWED: Readonly<Record<Exclude<ProxyType, 'Any'>, ReadonlySet<string>>> = {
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
  Staking: new Set(['Capacity.stake', 'CollatorSelection.setCandidacyBond']),
  CancelProxy: new Set(['Proxy.rejectAnnouncement']),
}

export function allows(kind: ProxyType, { pallet, name }: Call): boolean {
  return kind === 'Any' || ALLOWED[kind].has(pallet) || ALLOWED[kind].has(`${pallet}.${name}`)
}

export function covers(kind: ProxyType, other: ProxyType): boolean {
  return kind === other || kind === 'Any' || (kind === 'NonTransfer' && other !== 'Any')
}
