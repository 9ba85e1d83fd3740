import type { Benchmarks, Configs } from '../../../../runtime'
import { stakingConfig } from '../../capacity'
import { passkeyConfig } from '../../configs'
import { BLOCK_TIME, CENT, DAYS, deposit, MINUTES } from '../../constants'
import { itemizedPageBytes, messagesConfig, PAGE_LIMITS, schemasConfig } from '../../social-configs'
import { checkProof, SIGNATURE_WINDOW } from '../constants'
import type { FrequencyLayout } from '../layout'
import { frame } from './frame'
import { frequencyTxPayment } from './frequency-tx-payment'
import { governance } from './governance'
import { msa } from './msa'
import { scheduler } from './scheduler'

const SESSION_WEIGHTS = {
  setKeys: () => ({ time: 22_241_000, proof: 4258, reads: 2, writes: 2 }),
  purgeKeys: () => ({ time: 16_859_000, proof: 4240, reads: 1, writes: 2 }),
} satisfies Benchmarks

export const configs: Configs<FrequencyLayout> = {
  ...frame,
  Session: ({ Aura }) => ({ period: 6 * 60 * MINUTES, handlers: [Aura.onNewSession], weights: SESSION_WEIGHTS }),
  Aura: (pallets) => ({
    slotDuration: BigInt(BLOCK_TIME),
    allowMultipleBlocksPerSlot: true,
    validators: () => pallets.Session.validators(),
  }),
  ...governance,
  ...scheduler,
  Multisig: ({ Balances }) => ({
    reserves: Balances.reserves,
    deposit: { base: deposit(1, 88), factor: deposit(0, 32) },
    maxSignatories: 100,
  }),
  ...msa,
  Schemas: ({ Council }) => ({ ...schemasConfig(Council), maxIntentsPerGroup: 10 }),
  TimeRelease: ({ Balances, Scheduler }) => ({
    currency: Balances.fungible,
    freezes: Balances.freezes,
    holds: Balances.holds,
    scheduler: Scheduler.namedTasks,
    minReleaseTransfer: Balances.fungible.existentialDeposit,
    maxReleaseSchedules: 50,
  }),
  Messages: messagesConfig,
  StatefulStorage: ({ Msa, Schemas }) => ({
    ...PAGE_LIMITS,
    maxItemizedPageBytes: itemizedPageBytes(5),
    mortalityWindowSize: 2 * DAYS,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    checkProof,
  }),
  Capacity: ({ Balances, Msa }) => ({
    ...stakingConfig(Balances, Msa.providers),
    currency: Balances.fungible,
    maxEpochLength: 2 * DAYS,
    eraLength: 50,
    providerBoostHistoryLimit: 30,
    rewardPoolChunkLength: 5,
    maxRetargetsPerRewardEra: 2,
    rewardPoolPerEra: 153_424_650n * CENT,
    rewardPercentCap: 5750,
  }),
  ...frequencyTxPayment,
  Handles: ({ Msa }) => ({
    suffixMin: 10,
    suffixMax: 99,
    mortalityWindowSize: SIGNATURE_WINDOW,
    keys: Msa.keys,
    checkProof,
  }),
  Passkey: (pallets) => ({ ...passkeyConfig(pallets), checkProof }),
}
