import { createChain, frequencyV1, keyPair } from '../../../..'
import { providerWithCapacity } from '../../../support/capacity'
import { signedGrant } from '../../../support/msa'

export const PER_BYTE = 10_000n

/** A picosecond costs 0.001186521. */
export const feeFor = (picoseconds: number | bigint) => BigInt(Math.round(Number(picoseconds) * 0.001186521))

/** For 105,455,000 picoseconds. */
export const BASE_FEE = 125_125n

/** The stable weight of a sponsored account with no schemas. */
export const SPONSORING_TIME = 123_084_817 + 10 * 47_280_000 + 7 * 74_376_000

export const lengthOf = (transaction: string) => BigInt(transaction.length / 2 - 1)

/** A chain with a provider that has Capacity. */
export async function paying(capacity?: bigint) {
  const chain = await createChain(frequencyV1, { sealing: 'manual' })
  const provider = providerWithCapacity(chain, capacity)
  return {
    chain,
    provider,
    single: (call) => chain.tx.FrequencyTxPayment.payWithCapacity({ call }),
    batch: (calls) => chain.tx.FrequencyTxPayment.payWithCapacityBatchAll({ calls }),
    sponsor: (name = 'User') =>
      chain.tx.Msa.createSponsoredAccountWithDelegation(signedGrant(chain, keyPair(`//${name}`), provider)),
    ledger: () => chain.query.Capacity.CapacityLedger(provider.msaId)!,
    free: () => chain.query.System.Account(provider.id).data.free,
  }
}
