import { AccountId, MultiSignature } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import type { CommonWeights } from './config'
import type { CommonContext } from './declaration'
import type { Registries } from './registries'
import { AddKeyData, KEY_ADDITION } from './types'

export function keyCalls(
  { ensure, emit }: CommonContext,
  { keys, signatures, checkProof }: Registries,
  weights: CommonWeights,
) {
  return {
    create: call({ index: 0, doc: 'Gives the caller’s key a new MSA.', weight: weights.create }, (origin) => {
      keys.createMsa(ensureSigned(origin))
    }),
    addPublicKeyToMsa: call(
      {
        index: 5,
        doc: 'Adds a key to an MSA. A key of the MSA and the new key both sign the payload, and anybody may send it.',
        args: {
          msaOwnerPublicKey: AccountId,
          msaOwnerProof: MultiSignature,
          newKeyOwnerProof: MultiSignature,
          addKeyPayload: AddKeyData,
        },
        weight: weights.addPublicKeyToMsa,
      },
      (origin, { msaOwnerPublicKey, msaOwnerProof, newKeyOwnerProof, addKeyPayload }) => {
        ensureSigned(origin)
        const { msaId, expiration, newPublicKey } = addKeyPayload
        ensure(
          checkProof(msaOwnerProof, msaOwnerPublicKey, KEY_ADDITION, addKeyPayload),
          'MsaOwnershipInvalidSignature',
        )
        ensure(
          checkProof(newKeyOwnerProof, newPublicKey, KEY_ADDITION, addKeyPayload),
          'NewKeyOwnershipInvalidSignature',
        )
        signatures.register(msaOwnerProof, expiration)
        signatures.register(newKeyOwnerProof, expiration)
        ensure(keys.ensureMsaOf(msaOwnerPublicKey) === msaId, 'NotMsaOwner')
        keys.add(msaId, newPublicKey)
      },
    ),
    deleteMsaPublicKey: call(
      {
        index: 6,
        doc: 'Takes another key away from the caller’s MSA, for free.',
        args: { publicKeyToDelete: AccountId },
        weight: weights.deleteMsaPublicKey,
        paysFee: 'No',
      },
      (origin, { publicKeyToDelete }) => {
        const msaId = keys.msaOf(ensureSigned(origin))
        if (msaId !== undefined) keys.delete(msaId, publicKeyToDelete)
      },
    ),
    retireMsa: call(
      {
        index: 10,
        doc: 'Ends the caller’s MSA, for free. It must be no provider, and have no handle, live delegation or other key.',
        weight: weights.retireMsa,
        paysFee: 'No',
      },
      (origin) => {
        const key = ensureSigned(origin)
        const msaId = keys.msaOf(key)
        if (msaId === undefined) return
        keys.delete(msaId, key)
        emit('MsaRetired', { msaId })
      },
    ),
  }
}
