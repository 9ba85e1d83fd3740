import type { Call } from '../../../../core'
import { STABLE_WEIGHTS as STABLE } from '../../../../pallets/frequency/frequency-tx-payment/release-2.0'
import { addedBytes } from '../../../../pallets/frequency/stateful-storage/items'
import type { ArgsOf, PartsIn } from '../../../../runtime'
import { capacityPaymentConfig, type EligibleCalls } from '../../capacity'
import type { ConfigsOf, FrequencyLayout, Pallets } from '../layout'

const ELIGIBLE: EligibleCalls<FrequencyLayout> = {
  Msa: {
    addPublicKeyToMsa: STABLE.addPublicKeyToMsa,
    createSponsoredAccountWithDelegation: ({ addProviderPayload }) =>
      STABLE.createSponsoredAccountWithDelegation(addProviderPayload.intentIds.length),
    grantDelegation: ({ addProviderPayload }) => STABLE.grantDelegation(addProviderPayload.intentIds.length),
    addRecoveryCommitment: STABLE.addRecoveryCommitment,
    recoverAccount: STABLE.recoverAccount,
  },
  Messages: {
    addIpfsMessage: STABLE.addIpfsMessage,
    addOnchainMessage: ({ payload }) => STABLE.addOnchainMessage(payload.length),
  },
  StatefulStorage: {
    applyItemActions: ({ actions }) => STABLE.applyItemActions(addedBytes(actions)),
    applyItemActionsWithSignatureV2: ({ payload }) => STABLE.applyItemActionsWithSignature(addedBytes(payload.actions)),
    upsertPage: ({ payload }) => STABLE.upsertPage(payload.length),
    upsertPageWithSignatureV2: ({ payload }) => STABLE.upsertPageWithSignature(payload.payload.length),
    deletePage: STABLE.deletePage,
    deletePageWithSignatureV2: STABLE.deletePageWithSignature,
  },
  Handles: {
    claimHandle: ({ payload }) => STABLE.claimHandle(payload.baseHandle.length),
    changeHandle: ({ payload }) => STABLE.changeHandle(payload.baseHandle.length),
  },
}

type KeyAddition = ArgsOf<PartsIn<FrequencyLayout, 'Msa'>['calls']['addPublicKeyToMsa']>

function isSubsidized({ Msa }: Pallets, { pallet, name, args }: Call): boolean {
  if (pallet !== 'Msa' || name !== 'addPublicKeyToMsa') return false
  const { msaOwnerPublicKey, addKeyPayload } = args as KeyAddition
  return Msa.keySubsidy.covers(msaOwnerPublicKey, addKeyPayload.newPublicKey, addKeyPayload.msaId)
}

export const frequencyTxPayment: ConfigsOf<'FrequencyTxPayment'> = {
  FrequencyTxPayment: (pallets) => ({
    ...capacityPaymentConfig(pallets, STABLE.baseExtrinsic(), ELIGIBLE),
    isSubsidized: (call) => isSubsidized(pallets, call),
  }),
}
