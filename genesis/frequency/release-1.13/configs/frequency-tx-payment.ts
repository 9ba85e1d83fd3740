import { STABLE_WEIGHTS as STABLE } from '../../../../pallets/frequency/frequency-tx-payment/release-1.13'
import { addedBytes } from '../../../../pallets/frequency/stateful-storage/items'
import { capacityPaymentConfig, type EligibleCalls } from '../../capacity'
import type { ConfigsOf, FrequencyLayout } from '../layout'

const ELIGIBLE: EligibleCalls<FrequencyLayout> = {
  Msa: {
    addPublicKeyToMsa: STABLE.addPublicKeyToMsa,
    createSponsoredAccountWithDelegation: ({ addProviderPayload }) =>
      STABLE.createSponsoredAccountWithDelegation(addProviderPayload.schemaIds.length),
    grantDelegation: ({ addProviderPayload }) => STABLE.grantDelegation(addProviderPayload.schemaIds.length),
  },
  Messages: {
    addIpfsMessage: STABLE.addIpfsMessage,
    addOnchainMessage: ({ payload }) => STABLE.addOnchainMessage(payload.length),
  },
  StatefulStorage: {
    applyItemActions: ({ actions }) => STABLE.applyItemActions(addedBytes(actions)),
    applyItemActionsWithSignature: ({ payload }) => STABLE.applyItemActionsWithSignature(addedBytes(payload.actions)),
    applyItemActionsWithSignatureV2: ({ payload }) => STABLE.applyItemActionsWithSignature(addedBytes(payload.actions)),
    upsertPage: ({ payload }) => STABLE.upsertPage(payload.length),
    upsertPageWithSignature: ({ payload }) => STABLE.upsertPageWithSignature(payload.payload.length),
    upsertPageWithSignatureV2: ({ payload }) => STABLE.upsertPageWithSignature(payload.payload.length),
    deletePage: STABLE.deletePage,
    deletePageWithSignature: STABLE.deletePageWithSignature,
    deletePageWithSignatureV2: STABLE.deletePageWithSignature,
  },
  Handles: {
    claimHandle: ({ payload }) => STABLE.claimHandle(payload.baseHandle.length),
    changeHandle: ({ payload }) => STABLE.changeHandle(payload.baseHandle.length),
  },
}

export const frequencyTxPayment: ConfigsOf<'FrequencyTxPayment'> = {
  FrequencyTxPayment: (pallets) => capacityPaymentConfig(pallets, STABLE.baseExtrinsic(), ELIGIBLE),
}
