/** What the endpoints of every release have in common. */
import { BlockNumber, bool, type FieldValues, option, tuple, type Type, vec } from '../../../core'
import { type Parts, rpcMethod } from '../../../runtime'
import type { Delegation } from './interfaces'
import type { Registries } from './registries'
import { DelegatorId, type MsaId, ProviderId } from './types'

export const PARTIES = { delegator: DelegatorId, provider: ProviderId }
export const DELEGATORS = { delegatorMsaIds: vec(DelegatorId), providerMsaId: ProviderId, blockNumber: BlockNumber }
export const Verdicts = vec(tuple(DelegatorId, bool))

export function checkDelegators(
  { delegations }: Registries,
  { delegatorMsaIds, providerMsaId: providerId, blockNumber }: FieldValues<typeof DELEGATORS>,
  grantedId: number | undefined,
): (readonly [MsaId, boolean])[] {
  return delegatorMsaIds.map((delegatorId) => [
    delegatorId,
    delegations.holds({ delegatorId, providerId }, blockNumber, grantedId),
  ])
}

export interface DelegationReader<Response> {
  /** Undefined also for a delegation that never granted anything. */
  between(parties: FieldValues<typeof PARTIES>): Response | undefined
  allOf(delegatorId: MsaId): Response[]
}

export function delegationReader<Response>(
  { delegations }: Registries,
  respond: (providerId: MsaId, delegation: Delegation) => Response,
): DelegationReader<Response> {
  return {
    between({ delegator, provider }) {
      const delegation = delegations.get({ delegatorId: delegator, providerId: provider })
      return delegation?.permissions.size ? respond(provider, delegation) : undefined
    },
    allOf: (delegatorId) => Array.from(delegations.allOf(delegatorId), (found) => respond(...found)),
  }
}

export function delegationRpc<Grant, Response extends { readonly permissions: readonly Grant[] }>(
  reader: DelegationReader<Response>,
  types: { readonly grant: Type<Grant>; readonly response: Type<Response> },
): Parts['rpc'] {
  return {
    msa_grantedSchemaIdsByMsaId: rpcMethod(
      { params: { delegatorMsaId: DelegatorId, providerMsaId: ProviderId }, returns: option(vec(types.grant)) },
      ({ delegatorMsaId, providerMsaId }) =>
        reader.between({ delegator: delegatorMsaId, provider: providerMsaId })?.permissions,
    ),
    msa_getAllGrantedDelegationsByMsaId: rpcMethod(
      { params: { delegatorMsaId: DelegatorId }, returns: vec(types.response) },
      ({ delegatorMsaId }) => reader.allOf(delegatorMsaId),
    ),
  }
}
