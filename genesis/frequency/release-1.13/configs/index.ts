import type { Call } from '../../../../core'
import { burning } from '../../../../pallets/frame/transaction-payment'
import type { Configs } from '../../../../runtime'
import { batchFilter } from '../../call-filter'
import { stakingConfig } from '../../capacity'
import { BALANCES, passkeyConfig, paymentConfig, proxyConfig, treasuryConfig } from '../../configs'
import { BLOCK_LENGTH, BLOCK_TIME } from '../../constants'
import { proxyFilter } from '../../proxy-types'
import { itemizedPageBytes, messagesConfig, msaConfig, PAGE_LIMITS, schemasConfig } from '../../social-configs'
import { BLOCK_WEIGHTS, DB_WEIGHT } from '../constants'
import type { FrequencyLayout } from '../layout'
import { frequencyTxPayment } from './frequency-tx-payment'
import { governance } from './governance'

export const callFilter = batchFilter([
  'Msa.createProvider',
  'Schemas.createSchema',
  'Schemas.createSchemaV2',
  'Schemas.createSchemaV3',
])

export const allows = proxyFilter(['Capacity.stake'])

/** A stale hash is not looked for inside any other call, such as `forceBatch` or a proxy's. */
function innerCalls({ pallet, name, args }: Call): readonly Call[] {
  switch (`${pallet}.${name}`) {
    case 'FrequencyTxPayment.payWithCapacity':
      return [(args as { call: Call }).call]
    case 'FrequencyTxPayment.payWithCapacityBatchAll':
    case 'Utility.batch':
    case 'Utility.batchAll':
      return (args as { calls: readonly Call[] }).calls
    default:
      return []
  }
}

export const configs: Configs<FrequencyLayout> = {
  System: () => ({ blockWeights: BLOCK_WEIGHTS, blockLength: BLOCK_LENGTH, dbWeight: DB_WEIGHT, callFilter }),
  Timestamp: () => ({ minimumPeriod: BigInt(BLOCK_TIME / 2) }),
  Balances: () => BALANCES,
  TransactionPayment: ({ Balances }) => paymentConfig(burning(Balances.fungible), BLOCK_WEIGHTS),
  Treasury: treasuryConfig,
  Proxy: (pallets) => proxyConfig(pallets, allows),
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
  StatefulStorage: ({ Msa, Schemas }) => ({
    ...PAGE_LIMITS,
    maxItemizedPageBytes: itemizedPageBytes(2),
    mortalityWindowSize: 14_400,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    innerCalls,
  }),
  Capacity: ({ Balances, Msa }) => ({
    ...stakingConfig(Balances, Msa.providers),
    currency: Balances.fungible,
    maxEpochLength: 7200,
  }),
  ...frequencyTxPayment,
  Handles: ({ Msa }) => ({ suffixMin: 10, suffixMax: 99, mortalityWindowSize: 100, keys: Msa.keys }),
  Passkey: passkeyConfig,
}
