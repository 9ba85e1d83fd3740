/**
 * An owner commits to two hashes, made off chain from a secret and a contact. An approved provider that learns both can
 * give the MSA a new key, once.
 */
import { AccountId, concatBytes, fromHex, keccak256, MultiSignature, toHex } from '../../../../core'
import { call, ensureOrigin, ensureSigned } from '../../../../runtime'
import { AddKeyData, KEY_ADDITION, ProviderId } from '../types'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import { COMMITMENT, RecoveryCommitmentPayload } from './payloads'
import { ensureProviderOf, type Registries } from './registries'
import { RecoveryHash } from './types'
import type { MsaWeights } from './weights'

export function recoveryCalls(
  { storage, emit, ensure, fail }: MsaContext,
  registries: Registries,
  weights: MsaWeights,
  { recoveryApprovalOrigin }: MsaConfig,
) {
  const { keys, signatures, checkProof } = registries
  const { MsaIdToRecoveryCommitment: commitments, RecoveryProviders: approved } = storage

  return {
    addRecoveryCommitment: call(
      {
        index: 15,
        doc: 'Sets or replaces an MSA’s recovery commitment. A key of the MSA signs it, and anybody may send it.',
        args: { msaOwnerKey: AccountId, proof: MultiSignature, payload: RecoveryCommitmentPayload },
        weight: weights.addRecoveryCommitment,
      },
      // As on the real chain, the payload's discriminant is not looked at.
      (origin, { msaOwnerKey, proof, payload }) => {
        ensureSigned(origin)
        ensure(checkProof(proof, msaOwnerKey, COMMITMENT, payload), 'InvalidSignature')
        signatures.register(proof, payload.expiration)
        const msaId = keys.ensureMsaOf(msaOwnerKey)
        commitments.set(msaId, payload.recoveryCommitment)
        emit('RecoveryCommitmentAdded', { who: msaOwnerKey, msaId, recoveryCommitment: payload.recoveryCommitment })
      },
    ),
    approveRecoveryProvider: call(
      {
        index: 16,
        doc: 'Lets a key’s provider recover MSAs.',
        args: { providerKey: AccountId },
        weight: weights.approveRecoveryProvider,
      },
      (origin, { providerKey }) => {
        ensureOrigin(origin, recoveryApprovalOrigin)
        const providerId = ensureProviderOf(registries, providerKey)
        if (approved.get(providerId)) return
        approved.set(providerId, true)
        emit('RecoveryProviderApproved', { providerId })
      },
    ),
    removeRecoveryProvider: call(
      {
        index: 17,
        doc: 'Stops a provider from recovering MSAs, whether it could or not.',
        args: { provider: ProviderId },
        weight: weights.removeRecoveryProvider,
      },
      (origin, { provider }) => {
        ensureOrigin(origin, recoveryApprovalOrigin)
        approved.remove(provider)
        emit('RecoveryProviderRemoved', { providerId: provider })
      },
    ),
    recoverAccount: call(
      {
        index: 18,
        doc: 'Adds a key to the MSA that committed to these hashes. Its other keys stay. Recovery providers only.',
        args: {
          intermediaryHashA: RecoveryHash,
          intermediaryHashB: RecoveryHash,
          newControlKeyProof: MultiSignature,
          addKeyPayload: AddKeyData,
        },
        weight: weights.recoverAccount,
      },
      (origin, { intermediaryHashA, intermediaryHashB, newControlKeyProof: proof, addKeyPayload }) => {
        const { msaId, expiration, newPublicKey } = addKeyPayload
        const recoveryProvider = keys.ensureMsaOf(ensureSigned(origin))
        ensure(approved.get(recoveryProvider) === true, 'NotAuthorizedRecoveryProvider')
        const recoveryCommitment = commitments.take(msaId) ?? fail('NoRecoveryCommitment')
        const revealed = keccak256(concatBytes([fromHex(intermediaryHashA), fromHex(intermediaryHashB)]))
        ensure(toHex(revealed) === recoveryCommitment, 'InvalidRecoveryCommitment')
        ensure(checkProof(proof, newPublicKey, KEY_ADDITION, addKeyPayload), 'NewKeyOwnershipInvalidSignature')
        signatures.register(proof, expiration)
        keys.add(msaId, newPublicKey)
        emit('AccountRecovered', { msaId, recoveryProvider, newControlKey: newPublicKey })
        emit('RecoveryCommitmentInvalidated', { msaId, recoveryCommitment })
      },
    ),
  }
}
