import type { Signer } from '../../../..'
import { funded, newFrequency } from '../../../support'
import { newProvider } from '../../../support/msa'

export const MINIMUM_STAKE = 1_000_000n

/** A chain with the providers 1 and 2, and a staker with a thousand units. Its calls pay no fees. */
export async function staking() {
  const chain = await newFrequency()
  newProvider(chain, 'First')
  newProvider(chain, 'Second')
  const staker = funded(chain, 'Staker')
  const { Capacity } = chain.tx
  return {
    chain,
    staker,
    ledgers: chain.query.Capacity,
    stake: (amount: bigint, target = 1n, who: Signer = staker) =>
      chain.dispatch(who.id, Capacity.stake({ target, amount })),
    unstake: (requestedAmount: bigint, target = 1n, who: Signer = staker) =>
      chain.dispatch(who.id, Capacity.unstake({ target, requestedAmount })),
    withdraw: (who: Signer = staker) => chain.dispatch(who.id, Capacity.withdrawUnstaked()),
    frozen: (who: Signer = staker) => chain.query.System.Account(who.id).data.frozen,
  }
}
