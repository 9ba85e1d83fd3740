import { BlockNumber, bool, option, vec } from '../../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../../runtime'
import { grantsOf } from '../delegations'
import type { Delegation } from '../interfaces'
import { checkDelegators, delegationReader, delegationRpc, DELEGATORS, PARTIES, Verdicts } from '../queries'
import type { Registries } from '../registries'
import { DelegatorId, KeyInfoResponse, MsaId } from '../types'
import { DelegationResponse, SchemaGrant, SchemaId } from './types'

function respond(providerId: MsaId, delegation: Delegation): DelegationResponse {
  const permissions = grantsOf(delegation).map(({ grantedId, revokedAt }) => ({ schemaId: grantedId, revokedAt }))
  return { providerId, permissions }
}

export function msaApis(registries: Registries) {
  const reader = delegationReader(registries, respond)
  const methods = {
    hasDelegation: apiMethod(
      {
        doc: 'Whether a delegation held in a block up to this one, and covered the schema if one is given.',
        args: { ...PARTIES, blockNumber: BlockNumber, schemaId: option(SchemaId) },
        returns: bool,
      },
      ({ delegator, provider, blockNumber, schemaId }) =>
        registries.delegations.holds({ delegatorId: delegator, providerId: provider }, blockNumber, schemaId),
    ),
    getGrantedSchemasByMsaId: apiMethod(
      {
        doc: 'A delegation’s schemas, revoked ones too. Nothing if it has none.',
        args: PARTIES,
        returns: option(vec(SchemaGrant)),
      },
      (parties) => reader.between(parties)?.permissions,
    ),
    getAllGrantedDelegationsByMsaId: apiMethod(
      {
        doc: 'An MSA’s delegations, revoked ones too.',
        args: { delegator: DelegatorId },
        returns: vec(DelegationResponse),
      },
      ({ delegator }) => reader.allOf(delegator),
    ),
  }
  return { MsaRuntimeApi: { version: 2, doc: 'Who has delegated what to whom.', methods } }
}

export function msaRpc(registries: Registries): Parts['rpc'] {
  return {
    msa_checkDelegations: rpcMethod(
      { params: { ...DELEGATORS, schemaId: option(SchemaId) }, returns: Verdicts },
      (query) => checkDelegators(registries, query, query.schemaId),
    ),
    ...delegationRpc(delegationReader(registries, respond), { grant: SchemaGrant, response: DelegationResponse }),
    msa_getKeysByMsaId: rpcMethod({ params: { msaId: MsaId }, returns: option(KeyInfoResponse) }, ({ msaId }) => {
      const msaKeys = registries.keyIndex.keysOf(msaId)
      return msaKeys && { msaId, msaKeys }
    }),
  }
}
