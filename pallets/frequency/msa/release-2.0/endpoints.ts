import { BlockNumber, bool, bytes, checksummedAddress, option, vec } from '../../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../../runtime'
import { grantsOf } from '../delegations'
import type { Delegation } from '../interfaces'
import { checkDelegators, delegationReader, delegationRpc, DELEGATORS, PARTIES, Verdicts } from '../queries'
import { DelegatorId, MsaId, ProviderId } from '../types'
import type { MsaConfig } from './config'
import { keyIndexRpc } from './key-index'
import { localeOf } from './profile'
import type { Registries } from './registries'
import { msaAddress } from './tokens'
import {
  AddressResponse,
  ApplicationIndex,
  DelegationGrant,
  DelegationResponse,
  EthereumAddress,
  IntentId,
  ProfileResponse,
} from './types'

function respond(providerId: MsaId, delegation: Delegation): DelegationResponse {
  return { providerId, permissions: grantsOf(delegation), revokedAt: delegation.revokedAt }
}

export function msaApis(registries: Registries) {
  const reader = delegationReader(registries, respond)
  const methods = {
    hasDelegation: apiMethod(
      {
        doc: 'Whether a delegation held in a block up to this one, and covered the intent if one is given.',
        args: { ...PARTIES, blockNumber: BlockNumber, intentId: option(IntentId) },
        returns: bool,
      },
      ({ delegator, provider, blockNumber, intentId }) =>
        registries.delegations.holds({ delegatorId: delegator, providerId: provider }, blockNumber, intentId),
    ),
    getGrantedSchemasByMsaId: apiMethod(
      {
        doc: 'A delegation’s intents. Deprecated: use `get_delegation_for_msa_and_provider`.',
        args: PARTIES,
        returns: option(vec(DelegationGrant)),
      },
      (parties) => reader.between(parties)?.permissions,
    ),
    getDelegationForMsaAndProvider: apiMethod(
      {
        doc: 'A delegation with its intents, revoked ones too. Nothing if it has none.',
        args: PARTIES,
        returns: option(DelegationResponse),
      },
      reader.between,
    ),
    getAllGrantedDelegationsByMsaId: apiMethod(
      {
        doc: 'An MSA’s delegations, revoked ones too.',
        args: { delegator: DelegatorId },
        returns: vec(DelegationResponse),
      },
      ({ delegator }) => reader.allOf(delegator),
    ),
    getEthereumAddressForMsaId: apiMethod(
      {
        doc: 'The address that holds an MSA’s tokens. The MSA need not exist.',
        args: { msaId: MsaId },
        returns: AddressResponse,
      },
      ({ msaId }) => {
        const accountId = msaAddress(msaId)
        return { accountId, accountIdChecksummed: checksummedAddress(accountId) }
      },
    ),
    validateEthAddressForMsa: apiMethod(
      { doc: 'Whether this is the MSA’s address.', args: { ethAddress: EthereumAddress, msaId: MsaId }, returns: bool },
      ({ ethAddress, msaId }) => ethAddress.toLowerCase() === msaAddress(msaId),
    ),
    getProviderApplicationContext: apiMethod(
      {
        doc: 'The name and logo of a provider or of one of its applications, and those in a language if one is given.',
        args: { providerId: ProviderId, applicationId: option(ApplicationIndex), locale: option(bytes) },
        returns: option(ProfileResponse),
      },
      ({ providerId, applicationId, locale }) =>
        registries.profiles.present(providerId, applicationId, locale && localeOf(locale)),
    ),
  }
  return {
    MsaRuntimeApi: { version: 4, doc: 'Delegations, MSAs’ addresses, and providers’ names and logos.', methods },
  }
}

export function msaRpc(registries: Registries, config: MsaConfig): Parts['rpc'] {
  return {
    msa_checkDelegations: rpcMethod(
      { params: { ...DELEGATORS, intentId: option(IntentId) }, returns: Verdicts },
      (query) => checkDelegators(registries, query, query.intentId),
    ),
    ...delegationRpc(delegationReader(registries, respond), { grant: DelegationGrant, response: DelegationResponse }),
    ...keyIndexRpc(registries, config),
  }
}
