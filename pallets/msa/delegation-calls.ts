import {
  AccountId,
  call,
  compact,
  encode,
  ensureSigned,
  type FieldValues,
  MultiSignature,
  vec,
  verifyWrapped,
  type Weights,
} from '../../runtime'
import type { MsaContext } from './declaration'
import type { Registries } from './registries'
import { AddProvider, MsaId, SchemaId } from './types'
import type { WEIGHTS } from './weights'

const signedGrant = { delegatorKey: AccountId, proof: MultiSignature, addProviderPayload: AddProvider }

export function delegationCalls(
  { ensure }: MsaContext,
  { keys, providers, delegations, signatures }: Registries,
  weights: Weights<typeof WEIGHTS>,
) {
  function useProof(
    { delegatorKey, proof, addProviderPayload }: FieldValues<typeof signedGrant>,
    ifForged: 'InvalidSignature' | 'AddProviderSignatureVerificationFailed',
  ): AddProvider {
    ensure(verifyWrapped(proof, encode(AddProvider, addProviderPayload), delegatorKey), ifForged)
    signatures.register(proof, addProviderPayload.expiration)
    return addProviderPayload
  }

  return {
    createSponsoredAccountWithDelegation: call(
      {
        index: 1,
        doc: 'Gives a key a new MSA that delegates to the caller, a provider. The key signs the payload.',
        args: signedGrant,
        weight: (args) => weights.createSponsoredAccountWithDelegation(args.addProviderPayload.schemaIds.length),
      },
      (origin, args) => {
        const providerKey = ensureSigned(origin)
        const { authorizedMsaId, schemaIds } = useProof(args, 'InvalidSignature')
        const providerId = keys.ensureMsaOf(providerKey)
        ensure(authorizedMsaId === providerId, 'UnauthorizedProvider')
        providers.ensureRegistered(providerId)
        const parties = { providerId, delegatorId: keys.createMsa(args.delegatorKey) }
        ensure(!delegations.get(parties), 'DuplicateProvider')
        delegations.grant(parties, schemaIds)
      },
    ),
    grantDelegation: call(
      {
        index: 3,
        doc: 'Lets the caller, a provider, act for an MSA in these schemas and no others. The MSA’s key signs the payload.',
        args: signedGrant,
        weight: (args) => weights.grantDelegation(args.addProviderPayload.schemaIds.length),
      },
      (origin, args) => {
        const providerKey = ensureSigned(origin)
        const { authorizedMsaId, schemaIds } = useProof(args, 'AddProviderSignatureVerificationFailed')
        const providerId = keys.ensureMsaOf(providerKey)
        const delegatorId = keys.ensureMsaOf(args.delegatorKey)
        ensure(delegatorId !== providerId, 'InvalidSelfProvider')
        providers.ensureRegistered(providerId)
        ensure(authorizedMsaId === providerId, 'UnauthorizedDelegator')
        delegations.grant({ providerId, delegatorId }, schemaIds)
      },
    ),
    revokeDelegationByDelegator: call(
      {
        index: 4,
        doc: 'Ends the caller’s delegation to a provider, for free.',
        args: { providerMsaId: compact(MsaId) },
        weight: weights.revokeDelegationByDelegator,
        paysFee: 'No',
      },
      (origin, { providerMsaId: providerId }) => {
        const delegatorId = keys.msaOf(ensureSigned(origin))
        if (delegatorId !== undefined) delegations.revoke({ providerId, delegatorId })
      },
    ),
    revokeDelegationByProvider: call(
      {
        index: 7,
        doc: 'Ends a delegation to the caller, for free.',
        args: { delegator: compact(MsaId) },
        weight: weights.revokeDelegationByProvider,
        paysFee: 'No',
      },
      (origin, { delegator: delegatorId }) => {
        const providerId = keys.msaOf(ensureSigned(origin))
        if (providerId !== undefined) delegations.revoke({ providerId, delegatorId })
      },
    ),
    revokeSchemaPermissions: call(
      {
        index: 9,
        doc: 'Withdraws schemas from the caller’s delegation. Deprecated: grant the delegation again without them.',
        args: { providerMsaId: MsaId, schemaIds: vec(SchemaId) },
        weight: ({ schemaIds }) => weights.revokeSchemaPermissions(schemaIds.length),
      },
      (origin, { providerMsaId: providerId, schemaIds }) =>
        delegations.revokeSchemas({ providerId, delegatorId: keys.ensureMsaOf(ensureSigned(origin)) }, schemaIds),
    ),
  }
}
