import { percent, weightPortion } from '../../../../core'
import type { CallFilter } from '../../../../pallets/frame/system'
import { burning } from '../../../../pallets/frame/transaction-payment'
import { anyOf, type Benchmarks, type Configs, isRoot, type OriginCheck, signerOf } from '../../../../runtime'
import { batchFilter } from '../../call-filter'
import { stakingConfig } from '../../capacity'
import { BALANCES, passkeyConfig, paymentConfig, proxyConfig, treasuryConfig } from '../../configs'
import { BLOCK_LENGTH, BLOCK_TIME, CENT, DAYS, deposit, MINUTES } from '../../constants'
import { itemizedPageBytes, messagesConfig, msaConfig, PAGE_LIMITS, schemasConfig } from '../../social-configs'
import { BLOCK_WEIGHTS, checkProof, DB_WEIGHT, SIGNATURE_WINDOW } from '../constants'
import { SUDO_WEIGHTS, TIMESTAMP_WEIGHTS, TREASURY_WEIGHTS } from '../frame-weights'
import type { FrequencyLayout, Pallets } from '../layout'
import { allows } from '../proxy-types'
import { frequencyTxPayment } from './frequency-tx-payment'
import { governance } from './governance'

const SESSION_WEIGHTS = {
  setKeys: () => ({ time: 22_241_000, proof: 4258, reads: 2, writes: 2 }),
  purgeKeys: () => ({ time: 16_859_000, proof: 4240, reads: 1, writes: 2 }),
} satisfies Benchmarks

const isTimeRelease: OriginCheck = ({ pallet }) => pallet === 'TimeRelease'

function callFilter(pallets: Pallets): CallFilter {
  const allowsBatch = batchFilter()
  return (call, runtime) =>
    call.pallet === 'StatefulStorage' ? pallets.StatefulStorage.isMigrated() : allowsBatch(call, runtime)
}

export const configs: Configs<FrequencyLayout> = {
  System: (pallets) => ({
    blockWeights: BLOCK_WEIGHTS,
    blockLength: BLOCK_LENGTH,
    dbWeight: DB_WEIGHT,
    callFilter: callFilter(pallets),
  }),
  Timestamp: () => ({ minimumPeriod: 0n, weights: TIMESTAMP_WEIGHTS }),
  Sudo: () => ({ weights: SUDO_WEIGHTS }),
  Balances: () => BALANCES,
  TransactionPayment: ({ Balances }) => paymentConfig(burning(Balances.fungible, 'skipped'), BLOCK_WEIGHTS),
  Treasury: (pallets) => ({ ...treasuryConfig(pallets), weights: TREASURY_WEIGHTS }),
  Proxy: (pallets) => proxyConfig(pallets, allows),
  Session: ({ Aura }) => ({ period: 6 * 60 * MINUTES, handlers: [Aura.onNewSession], weights: SESSION_WEIGHTS }),
  Aura: (pallets) => ({
    slotDuration: BigInt(BLOCK_TIME),
    allowMultipleBlocksPerSlot: true,
    validators: () => pallets.Session.validators(),
  }),
  ...governance,
  Preimage: ({ Balances, TechnicalCommittee }) => ({
    holds: Balances.holds,
    reserves: Balances.reserves,
    deposit: { base: deposit(10, 64), perByte: deposit(0, 1) },
    managerOrigin: anyOf(isRoot, TechnicalCommittee.origins.member),
  }),
  Scheduler: ({ Council, Preimage }) => ({
    preimages: Preimage.preimages,
    scheduleOrigin: anyOf(isRoot, Council.origins.atLeast(1, 2), isTimeRelease),
    maximumWeight: weightPortion(percent(30), BLOCK_WEIGHTS.maxBlock),
    maxScheduledPerBlock: 50,
  }),
  Multisig: ({ Balances }) => ({
    reserves: Balances.reserves,
    deposit: { base: deposit(1, 88), factor: deposit(0, 32) },
    maxSignatories: 100,
  }),
  Msa: (pallets) => ({
    ...msaConfig(pallets.Council),
    maxGrantsPerDelegation: 30,
    maxProviderNameSize: 256,
    maxLanguageCodeSize: 8,
    maxLogoCidSize: 64,
    maxLogoSize: 128 * 1024,
    maxLocaleCount: 10,
    mortalityWindowSize: SIGNATURE_WINDOW,
    intentIds: pallets.Schemas.intentIds,
    checkProof,
    currency: pallets.Balances.fungible,
    // Only the main network leaves this to governance. Here any account may, and root may not.
    recoveryApprovalOrigin: (origin) => signerOf(origin) !== undefined,
    keyIndexAuthority: '0x90aa6dfa192c0999ea47397c137507a4f11d45371c54bd5cdbba6f13da24b416',
    // Handles needs Msa to be set up, so it is read only when asked.
    hasHandle: (msaId) => pallets.Handles.handleOf(msaId) !== undefined,
  }),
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
