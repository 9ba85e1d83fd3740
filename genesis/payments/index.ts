import { defineRuntime, type RuntimeDefinition } from '../../runtime'
import { configs } from './configs'
import { BLOCK_TIME } from './constants'
import { chain, genesis } from './development'
import { layout, type PaymentsLayout } from './layout'

/** A chain with access keys, whose fees are paid in any of its stablecoins. */
export const payments: RuntimeDefinition<PaymentsLayout> = defineRuntime(layout).configure({
  version: { specName: 'payments', specVersion: 1 },
  pallets: configs,
  blockTime: BLOCK_TIME,
  chain,
  genesis,
})
