import { frequencyV2, type Signer } from '../../../../..'
import { runtimeOf } from '../../../../../runtime/engine/runtimes'
import { funded, UNIT } from '../../../../support'
import { newFrequencyV2 } from '../../../../support/frequency-v2'
import { newProvider } from '../../../../support/msa'

export { MINIMUM_STAKE } from '../support'

/** A chain with the providers 1 and 2, and a staker with a thousand units. Its calls pay no fees. */
export async function staking(funds = 1000n * UNIT) {
  const chain = await newFrequencyV2()
  newProvider(chain, 'First')
  newProvider(chain, 'Second')
  const staker = funded(chain, 'Staker', funds)
  const { Capacity } = chain.tx
  const ledgers = chain.query.Capacity
  return {
    chain,
    staker,
    ledgers,
    stake: (amount: bigint, target = 1n, who: Signer = staker) =>
      chain.dispatch(who.id, Capacity.stake({ target, amount })),
    boost: (amount: bigint, target = 1n, who: Signer = staker) =>
      chain.dispatch(who.id, Capacity.providerBoost({ target, amount })),
    unstake: (requestedAmount: bigint, target = 1n, who: Signer = staker) =>
      chain.dispatch(who.id, Capacity.unstake({ target, requestedAmount })),
    retarget: (amount: bigint, from = 1n, to = 2n) =>
      chain.dispatch(staker.id, Capacity.changeStakingTarget({ from, to, amount })),
    withdraw: () => chain.dispatch(staker.id, Capacity.withdrawUnstaked()),
    claim: (who: Signer = staker) => chain.dispatch(who.id, Capacity.claimStakingRewards()),
    unclaimed: (who: Signer = staker) => chain.apis.CapacityRuntimeApi.listUnclaimedRewards({ who: who.id }),
    history: () => [...(ledgers.ProviderBoostHistories(staker.id) ?? [])],
    frozen: () => chain.query.System.Account(staker.id).data.frozen,
    /** Runs the hook that ends each era, without the blocks in between. */
    enterEra(era: number) {
      const hooks = runtimeOf(frequencyV2).pallet('Capacity').parts.hooks!
      chain.edit(({ storage }) => {
        while (storage.Capacity.CurrentEraInfo.get().eraIndex < era) {
          hooks.onInitialize!(storage.Capacity.CurrentEraInfo.get().startedAt + 50)
        }
      })
    },
  }
}
