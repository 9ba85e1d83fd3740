/** Adds to the checks of free calls what an MSA's own tokens need. */
import { type AccountId, type Call, errorOf, type Weight, ZERO_WEIGHT } from '../../../../core'
import type { ArgsOf, CallOf, Extension } from '../../../../runtime'
import { admitIf, type CheckedCall, checkFreeExtrinsicUse as commonCheck, oneAtATime } from '../free-use'
import type { MsaConfig } from './config'
import { WITHDRAWAL } from './payloads'
import type { Registries } from './registries'
import { type tokenCalls, withdrawable } from './tokens'
import type { MsaWeights } from './weights'

type TokenCalls = ReturnType<typeof tokenCalls>

export function checkFreeExtrinsicUse(
  registries: Registries,
  weights: MsaWeights,
  config: MsaConfig,
  own: (call: Call) => CheckedCall | CallOf<TokenCalls> | undefined,
): Extension {
  const { keys, signatures, checkProof } = registries
  const common = commonCheck(registries, config, (call) => own(call) as CheckedCall | undefined)

  const checkWeights: Partial<Record<string, () => Weight>> = {
    revokeDelegationByProvider: weights.checkRevocationByProvider,
    revokeDelegationByDelegator: weights.checkRevocationByDelegator,
    deleteMsaPublicKey: weights.checkKeyDeletion,
    retireMsa: weights.checkRetirement,
    withdrawTokens: weights.checkWithdrawal,
  }

  function checkWithdrawal(receiver: AccountId, args: ArgsOf<TokenCalls['withdrawTokens']>): void {
    const { msaOwnerPublicKey: owner, msaOwnerProof: proof, authorizationPayload: payload } = args
    admitIf(receiver === payload.authorizedPublicKey, 'NotKeyOwner')
    admitIf(payload.discriminant === 'AuthorizedKeyData', 'MsaOwnershipInvalidSignature')
    admitIf(checkProof(proof, owner, WITHDRAWAL, payload), 'MsaOwnershipInvalidSignature')
    admitIf(keys.msaOf(receiver) === undefined, 'IneligibleOrigin')
    admitIf(!errorOf(() => signatures.ensureUsable(proof, payload.expiration)), 'MsaOwnershipInvalidSignature')
    admitIf(keys.msaOf(owner) === payload.msaId, 'InvalidMsaKey')
    admitIf(withdrawable(config, payload.msaId) > 0n, 'InsufficientBalanceToWithdraw')
  }

  return {
    ...common,
    weight: (call) => (own(call) && checkWeights[call.name]?.()) ?? ZERO_WEIGHT,
    validate(transaction, explicit) {
      const { who } = transaction
      const call = own(transaction.call)
      if (call?.name === 'withdrawTokens') {
        checkWithdrawal(who, call.args)
        return oneAtATime('MsaTokenWithdrawal', who)
      }
      const validity = common.validate?.(transaction, explicit)
      if (call?.name === 'retireMsa')
        admitIf(withdrawable(config, keys.ensureMsaOf(who)) === 0n, 'InvalidMsaHoldingTokenCannotBeRetired')
      return validity
    },
  }
}
