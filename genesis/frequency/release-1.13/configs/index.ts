import type { Configs } from '../../../../runtime'
import { stakingConfig } from '../../capacity'
import { passkeyConfig } from '../../configs'
import { messagesConfig, msaConfig, schemasConfig } from '../../social-configs'
import type { FrequencyLayout } from '../layout'
import { frame } from './frame'
import { frequencyTxPayment } from './frequency-tx-payment'
import { governance } from './governance'
import { statefulStorage } from './stateful-storage'

export const configs: Configs<FrequencyLayout> = {
  ...frame,
  ...governance,
  Msa: (pallets) => ({
    ...msaConfig(pallets.Council),
    maxSchemaGrantsPerDelegation: 30,
    maxProviderNameSize: 16,
    mortalityWindowSize: 100,
    schemaIds: pallets.Schemas.ids,
    // Handles needs Msa to be set up, so it is read only when asked.
    hasHandle: (msaId) => pallets.Handles.handleOf(msaId) !== undefined,
  }),
  Schemas: ({ Council }) => ({ ...schemasConfig(Council), maxRegistrations: 65_000 }),
  TimeRelease: ({ Balances }) => ({
    currency: Balances.fungible,
    freezes: Balances.freezes,
    minReleaseTransfer: 0n,
    maxReleaseSchedules: 50,
  }),
  Messages: messagesConfig,
  ...statefulStorage,
  Capacity: ({ Balances, Msa }) => ({
    ...stakingConfig(Balances, Msa.providers),
    currency: Balances.fungible,
    maxEpochLength: 7200,
  }),
  ...frequencyTxPayment,
  Handles: ({ Msa }) => ({ suffixMin: 10, suffixMax: 99, mortalityWindowSize: 100, keys: Msa.keys }),
  Passkey: passkeyConfig,
}
