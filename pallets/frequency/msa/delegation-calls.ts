import { AccountId, compact, type FieldValues, MultiSignature, type Type, typeParameter } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import type { CommonWeights } from './config'
import type { CommonContext } from './declaration'
import type { Registries } from './registries'
import { MsaId } from './types'

export interface GrantPayload {
  readonly authorizedMsaId: MsaId
  readonly expiration: number
}

/** What a delegator signs in a release. */
export interface GrantFormat<Payload extends GrantPayload> {
  readonly granted: 'schemas' | 'intents'
  readonly type: Type<Payload>
  idsIn(payload: Payload): readonly number[]
  isSigned(proof: MultiSignature, signer: AccountId, payload: Payload): boolean
}

export function grantCalls<Payload extends GrantPayload>(
  { ensure }: CommonContext,
  { keys, providers, delegations, signatures }: Registries,
  weights: CommonWeights,
  { granted, type, idsIn, isSigned }: GrantFormat<Payload>,
) {
  const signedGrant = { delegatorKey: AccountId, proof: MultiSignature, addProviderPayload: typeParameter(type) }

  function useProof(
    { delegatorKey, proof, addProviderPayload }: FieldValues<typeof signedGrant>,
    ifForged: 'InvalidSignature' | 'AddProviderSignatureVerificationFailed',
  ): Payload {
    ensure(isSigned(proof, delegatorKey, addProviderPayload), ifForged)
    signatures.register(proof, addProviderPayload.expiration)
    return addProviderPayload
  }

  return {
    createSponsoredAccountWithDelegation: call(
      {
        index: 1,
        doc: 'Gives a key a new MSA that delegates to the caller, a provider. The key signs the payload.',
        args: signedGrant,
        weight: (args) => weights.createSponsoredAccountWithDelegation(idsIn(args.addProviderPayload).length),
      },
      (origin, args) => {
        const providerKey = ensureSigned(origin)
        const payload = useProof(args, 'InvalidSignature')
        const providerId = keys.ensureMsaOf(providerKey)
        ensure(payload.authorizedMsaId === providerId, 'UnauthorizedProvider')
        providers.ensureRegistered(providerId)
        const parties = { providerId, delegatorId: keys.createMsa(args.delegatorKey) }
        ensure(!delegations.get(parties), 'DuplicateProvider')
        delegations.grant(parties, idsIn(payload))
      },
    ),
    grantDelegation: call(
      {
        index: 3,
        doc: `Lets the caller, a provider, act for an MSA in these ${granted} and no others. The MSA’s key signs the payload.`,
        args: signedGrant,
        weight: (args) => weights.grantDelegation(idsIn(args.addProviderPayload).length),
      },
      (origin, args) => {
        const providerKey = ensureSigned(origin)
        const payload = useProof(args, 'AddProviderSignatureVerificationFailed')
        const providerId = keys.ensureMsaOf(providerKey)
        const delegatorId = keys.ensureMsaOf(args.delegatorKey)
        ensure(delegatorId !== providerId, 'InvalidSelfProvider')
        providers.ensureRegistered(providerId)
        ensure(payload.authorizedMsaId === providerId, 'UnauthorizedDelegator')
        delegations.grant({ providerId, delegatorId }, idsIn(payload))
      },
    ),
  }
}

export function revocationCalls({ keys, delegations }: Registries, weights: CommonWeights) {
  return {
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
  }
}
