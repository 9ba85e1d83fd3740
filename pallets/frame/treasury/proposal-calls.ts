/** Proposals, which the pot pays by itself at the end of a spend period. */
import { compact, CompactBalance, errorOf, max, min, MultiAddress } from '../../../core'
import { call, ensureOrigin, ensureSigned, type Weights } from '../../../runtime'
import { ensureSpender } from './allowance'
import type { TreasuryConfig } from './config'
import { ProposalIndex, type TreasuryContext } from './declaration'
import { share } from './pot'
import type { WEIGHTS } from './weights'

export function proposalCalls(pallet: TreasuryContext, config: TreasuryConfig, weights: Weights<typeof WEIGHTS>) {
  const { storage, emit, ensure, fail, lookup } = pallet
  const { payouts, reserves } = config
  const args = { proposalId: compact(ProposalIndex) }

  function bondFor(value: bigint): bigint {
    const bond = max(share(config.proposalBond, value), config.proposalBondMinimum)
    return min(bond, config.proposalBondMaximum ?? bond)
  }

  const nextIndex = (): number => storage.ProposalCount.mutate((count) => count + 1) - 1

  function approve(proposalIndex: number): void {
    ensure(storage.Approvals.length() < config.maxApprovals, 'TooManyApprovals')
    storage.Approvals.append(proposalIndex)
  }

  return {
    proposeSpend: call(
      {
        index: 0,
        doc: 'Asks for funds for an account. The caller puts up a bond, which comes back when they are paid.',
        args: { value: CompactBalance, beneficiary: MultiAddress },
        weight: weights.proposeSpend,
      },
      (origin, { value, beneficiary }) => {
        const proposal = {
          proposer: ensureSigned(origin),
          value,
          beneficiary: lookup(beneficiary),
          bond: bondFor(value),
        }
        ensure(!errorOf(() => reserves.reserve(proposal.proposer, proposal.bond)), 'InsufficientProposersBalance')
        const proposalIndex = nextIndex()
        storage.Proposals.set(proposalIndex, proposal)
        emit('Proposed', { proposalIndex })
      },
    ),
    rejectProposal: call(
      {
        index: 1,
        doc: 'Turns a proposal down, and burns its bond.',
        args,
        weight: weights.rejectProposal,
        class: 'Operational',
      },
      (origin, { proposalId }) => {
        ensureOrigin(origin, config.rejectOrigin)
        const { proposer, bond } = storage.Proposals.take(proposalId) ?? fail('InvalidIndex')
        payouts.writeOff(bond - reserves.slash(proposer, bond))
        emit('Rejected', { proposalIndex: proposalId, slashed: bond })
      },
    ),
    approveProposal: call(
      {
        index: 2,
        doc: 'Queues a proposal to be paid at the end of a spend period.',
        args,
        weight: () => weights.approveProposal(config.maxApprovals),
        class: 'Operational',
      },
      (origin, { proposalId }) => {
        ensureOrigin(origin, config.approveOrigin)
        ensure(storage.Proposals.has(proposalId), 'InvalidIndex')
        approve(proposalId)
      },
    ),
    spendLocal: call(
      {
        index: 3,
        doc: 'Makes a proposal without a bond, and approves it.',
        args: { amount: CompactBalance, beneficiary: MultiAddress },
        weight: weights.spendLocal,
      },
      (origin, { amount, ...args }) => {
        const countAgainstLimit = ensureSpender(pallet, config, origin)
        countAgainstLimit(amount)
        const beneficiary = lookup(args.beneficiary)
        const proposalIndex = nextIndex()
        approve(proposalIndex)
        storage.Proposals.set(proposalIndex, { proposer: beneficiary, value: amount, beneficiary, bond: 0n })
        emit('SpendApproved', { proposalIndex, amount, beneficiary })
      },
    ),
    removeApproval: call(
      {
        index: 4,
        doc: 'Takes a proposal out of the queue. It stays open, and its bond stays reserved.',
        args,
        weight: weights.removeApproval,
        class: 'Operational',
      },
      (origin, { proposalId }) => {
        ensureOrigin(origin, config.rejectOrigin)
        const position = storage.Approvals.get().indexOf(proposalId)
        ensure(position >= 0, 'ProposalNotApproved')
        storage.Approvals.mutate((approvals) => void approvals.splice(position, 1))
      },
    ),
  }
}
