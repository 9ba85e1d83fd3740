import { alice, type Chain, createChain, keyPair, ROOT } from '../../../..'
import { U128_MAX } from '../../../../core'
import { Balances } from '../../../../pallets/frame/balances/release-1.13'
import { System } from '../../../../pallets/frame/system/release-1.13'
import { Treasury } from '../../../../pallets/frame/treasury'
import { Utility } from '../../../../pallets/frame/utility/release-1.13'
import { defineRuntime, isRoot, signerOf } from '../../../../runtime'

/** `modl`, then `py/trsry`, then zeros. */
export const pot = { id: `0x6d6f646c70792f7472737279${'00'.repeat(20)}` } as const
export const payee = keyPair('//Payee')

const layout = { System: [0, System], Balances: [1, Balances], Treasury: [2, Treasury], Utility: [3, Utility] } as const

/** Unlike Frequency it burns, and lets root spend anything and Alice up to 50. */
const generous = defineRuntime(layout).configure({
  version: { specName: 'generous', specVersion: 1 },
  pallets: {
    Balances: () => ({ existentialDeposit: 10n }),
    Treasury: ({ Balances }) => ({
      palletId: 'py/trsry',
      currency: Balances.fungible,
      reserves: Balances.reserves,
      payouts: Balances.payouts,
      approveOrigin: isRoot,
      rejectOrigin: isRoot,
      spendLimit: (origin) => (isRoot(origin) ? U128_MAX : signerOf(origin) === alice.id ? 50n : undefined),
      proposalBond: 50_000,
      proposalBondMinimum: 1n,
      spendPeriod: 10,
      burn: 500_000,
      maxApprovals: 4,
      payoutPeriod: 3,
    }),
  },
})

export type Generous = Chain<typeof layout>

/** Alice has 1000, and the pot 100 above its existential deposit unless it is left out. */
export const newGenerous = ({ withPot = true } = {}): Promise<Generous> =>
  createChain(generous, {
    genesis: { Balances: { balances: [[alice.id, 1000n], ...(withPot ? [[pot.id, 110n] as const] : [])] } },
  })

export const propose = (chain, value: bigint, proposer = alice) =>
  chain.dispatch(proposer.id, chain.tx.Treasury.proposeSpend({ value, beneficiary: payee.id }))

export const approve = (chain, proposalId: number, origin = ROOT) =>
  chain.dispatch(origin, chain.tx.Treasury.approveProposal({ proposalId }))

export const reject = (chain, proposalId: number, origin = ROOT) =>
  chain.dispatch(origin, chain.tx.Treasury.rejectProposal({ proposalId }))

export function proposeAndApprove(chain, value: bigint) {
  approve(chain, propose(chain, value).event('Treasury.Proposed').proposalIndex)
}

/** Builds blocks to the end of the spend period, and returns the last. */
export function endPeriod(chain) {
  const { SpendPeriod } = chain.constants.Treasury
  chain.produceBlocks(SpendPeriod - 1 - (chain.head.number % SpendPeriod))
  return chain.produceBlock()
}
