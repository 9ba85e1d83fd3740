import { STABLE_WEIGHTS as STABLE } from '../../../pallets/frequency-tx-payment'
import { addedBytes } from '../../../pallets/stateful-storage'
import type { ArgsOf, Call, Cost, PartsIn } from '../../../runtime'
import type { ConfigsOf, FrequencyLayout } from '../layout'

type CostsOf<Calls> = { readonly [Name in keyof Calls]?: (args: ArgsOf<Calls[Name]>) => Cost }
type CostsIn<Pallets extends keyof FrequencyLayout> = {
  readonly [Pallet in Pallets]: PartsIn<FrequencyLayout, Pallet> extends { readonly calls: infer Calls }
    ? CostsOf<Calls>
    : never
}

/** The calls that Capacity can pay for. */
const ELIGIBLE: CostsIn<'Msa' | 'Messages' | 'StatefulStorage' | 'Handles'> = {
  Msa: {
    addPublicKeyToMsa: STABLE.addPublicKeyToMsa,
    createSponsoredAccountWithDelegation: ({ addProviderPayload }) =>
      STABLE.createSponsoredAccountWithDelegation(addProviderPayload.intentIds.length),
    grantDelegation: ({ addProviderPayload }) => STABLE.grantDelegation(addProviderPayload.intentIds.length),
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

function stableCost({ pallet, name, args }: Call): Cost | undefined {
  const table = ELIGIBLE as Partial<Record<string, Partial<Record<string, (args: never) => Cost>>>>
  return table[pallet]?.[name]?.(args as never)
}

export const frequencyTxPayment: ConfigsOf<'FrequencyTxPayment'> = {
  FrequencyTxPayment: ({ Balances, Capacity, Msa, TransactionPayment }) => ({
    payment: TransactionPayment,
    capacity: Capacity.balances,
    currency: Balances.fungible,
    keys: Msa.keys,
    baseCost: STABLE.baseExtrinsic(),
    stableCost,
    maximumCapacityBatchLength: 10,
    batchAll: (calls) => ({ pallet: 'Utility', name: 'batchAll', args: { calls } }),
  }),
}
