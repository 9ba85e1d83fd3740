import { apiMethod, BlockNumber, bool, option, type Parts, rpcMethod, tuple, vec } from '../../runtime'
import { grantsOf } from './delegations'
import type { Registries } from './registries'
import { DelegationResponse, DelegatorId, KeyInfoResponse, MsaId, ProviderId, SchemaGrant, SchemaId } from './types'

const Grants = option(vec(SchemaGrant))
const DelegationList = vec(DelegationResponse)

function grantedSchemas({ delegations }: Registries, delegatorId: MsaId, providerId: MsaId): SchemaGrant[] | undefined {
  const delegation = delegations.get({ delegatorId, providerId })
  return delegation?.schemaPermissions.size ? grantsOf(delegation) : undefined
}

export function msaApis(registries: Registries) {
  const { delegations } = registries
  const parties = { delegator: DelegatorId, provider: ProviderId }
  const methods = {
    hasDelegation: apiMethod(
      {
        doc: 'Whether a delegation held in a block up to this one, and covered the schema if one is given.',
        args: { ...parties, blockNumber: BlockNumber, schemaId: option(SchemaId) },
        returns: bool,
      },
      ({ delegator, provider, blockNumber, schemaId }) =>
        delegations.holds({ delegatorId: delegator, providerId: provider }, blockNumber, schemaId),
    ),
    getGrantedSchemasByMsaId: apiMethod(
      { doc: 'A delegation’s schemas, revoked ones too. Nothing if it has none.', args: parties, returns: Grants },
      ({ delegator, provider }) => grantedSchemas(registries, delegator, provider),
    ),
    getAllGrantedDelegationsByMsaId: apiMethod(
      { doc: 'An MSA’s delegations, revoked ones too.', args: { delegator: DelegatorId }, returns: DelegationList },
      ({ delegator }) => delegations.allOf(delegator),
    ),
  }
  return { MsaRuntimeApi: { version: 2, doc: 'Who has delegated what to whom.', methods } }
}

export function msaRpc(registries: Registries): Parts['rpc'] {
  const { delegations, keyIndex } = registries
  return {
    msa_checkDelegations: rpcMethod(
      {
        params: {
          delegatorMsaIds: vec(DelegatorId),
          providerMsaId: ProviderId,
          blockNumber: BlockNumber,
          schemaId: option(SchemaId),
        },
        returns: vec(tuple(DelegatorId, bool)),
      },
      ({ delegatorMsaIds, providerMsaId: providerId, blockNumber, schemaId }) =>
        delegatorMsaIds.map(
          (delegatorId) =>
            [delegatorId, delegations.holds({ delegatorId, providerId }, blockNumber, schemaId)] as const,
        ),
    ),
    msa_grantedSchemaIdsByMsaId: rpcMethod(
      { params: { delegatorMsaId: DelegatorId, providerMsaId: ProviderId }, returns: Grants },
      ({ delegatorMsaId, providerMsaId }) => grantedSchemas(registries, delegatorMsaId, providerMsaId),
    ),
    msa_getAllGrantedDelegationsByMsaId: rpcMethod(
      { params: { delegatorMsaId: DelegatorId }, returns: DelegationList },
      ({ delegatorMsaId }) => delegations.allOf(delegatorMsaId),
    ),
    msa_getKeysByMsaId: rpcMethod({ params: { msaId: MsaId }, returns: option(KeyInfoResponse) }, ({ msaId }) => {
      const msaKeys = keyIndex.keysOf(msaId)
      return msaKeys && { msaId, msaKeys }
    }),
  }
}
