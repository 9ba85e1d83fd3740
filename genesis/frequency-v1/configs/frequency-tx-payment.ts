import { STABLE_WEIGHTS as STABLE } from '../../../pallets/frequency-tx-payment'
import type { ArgsOf, Call, Cost, PartsIn } from '../../../runtime'
import type { ConfigsOf, FrequencyLayout } from '../layout'

type CostsOf<Calls> = { readonly [Name in keyof Calls]?: (args: ArgsOf<Calls[Name]>) => Cost }
type CostsIn<Pallets extends keyof FrequencyLayout> = {
  readonly [Pallet in Pallets]: PartsIn<FrequencyLayout, Pallet> extends { readonly calls: infer Calls }
    ? CostsOf<Calls>
    : never
}

/** The calls that Capacity can pay for. */
const ELIGIBLE: CostsIn<'Msa'> = {
  Msa: {
    addPublicKeyToMsa: STABLE.addPublicKeyToMsa,
    createSponsoredAccountWithDelegation: ({ addProviderPayload }) =>
      STABLE.createSponsoredAccountWithDelegation(addProviderPayload.schemaIds.length),
    grantDelegation: ({ addProviderPayload }) => STABLE.grantDelegation(addProviderPayload.schemaIds.length),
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
