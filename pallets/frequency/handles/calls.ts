import { AccountId, type FieldValues, MultiSignature, wrappedProofs } from '../../../core'
import { type Weights, call, ensureSigned } from '../../../runtime'
import type { MsaId } from '../msa'
import type { HandlesBenchmarks, HandlesConfig } from './config'
import type { HandlesContext } from './declaration'
import type { HandleRegistry } from './registry'
import { CLAIM_FORMAT, ClaimHandlePayload, MAX_BASE_BYTES } from './types'

const signedClaim = { msaOwnerKey: AccountId, proof: MultiSignature, payload: ClaimHandlePayload }

export function handleCalls(
  pallet: HandlesContext,
  handles: HandleRegistry,
  config: HandlesConfig,
  weights: Weights<HandlesBenchmarks>,
) {
  const { ensure, fail, system } = pallet
  const { checkProof = wrappedProofs } = config
  const msaOf = (key: AccountId): MsaId => config.keys.msaOf(key) ?? fail('InvalidMessageSourceAccount')

  /** Unlike Msa, this remembers no signature: one can be used again until it expires. */
  function claimant({ msaOwnerKey, proof, payload }: FieldValues<typeof signedClaim>): MsaId {
    ensure(payload.baseHandle.length <= MAX_BASE_BYTES, 'InvalidHandleByteLength')
    const msaId = msaOf(msaOwnerKey)
    ensure(payload.expiration < system.blockNumber() + config.mortalityWindowSize, 'ProofNotYetValid')
    ensure(payload.expiration > system.blockNumber(), 'ProofHasExpired')
    ensure(checkProof(proof, msaOwnerKey, CLAIM_FORMAT, payload), 'InvalidSignature')
    return msaId
  }

  return {
    claimHandle: call(
      {
        index: 0,
        doc: 'Gives an MSA a handle. A key of the MSA signs the payload, and anybody may send it.',
        args: signedClaim,
        weight: ({ payload }) => weights.claimHandle(payload.baseHandle.length),
      },
      (origin, claim) => {
        ensureSigned(origin)
        handles.claim(claimant(claim), claim.payload)
      },
    ),
    retireHandle: call(
      {
        index: 1,
        doc: 'Gives up the handle of the caller’s MSA, for free, once the claim for it has expired.',
        weight: weights.retireHandle,
        paysFee: 'No',
      },
      (origin) => handles.retire(msaOf(ensureSigned(origin))),
    ),
    changeHandle: call(
      {
        index: 2,
        doc: 'Retires an MSA’s handle and claims another in one step, even if the first claim has yet to expire.',
        args: signedClaim,
        weight: ({ payload }) => weights.changeHandle(payload.baseHandle.length),
      },
      (origin, claim) => {
        ensureSigned(origin)
        const msaId = claimant(claim)
        handles.retire(msaId)
        handles.claim(msaId, claim.payload)
      },
    ),
  }
}
