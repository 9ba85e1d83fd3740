import { alice, bob, charlie, eve, ROOT } from '../../../..'
import { errorOf, weight } from '../../../../core'
import { type Frequency, names } from '../../../support'
import { RELEASES } from '../support'
import { hashOfCall, motion, MOTION_DURATION, remark, seat } from './support'

describe.each(RELEASES)('release $release', ({ newChain }) => {
  let chain: Frequency
  beforeEach(async () => void (chain = await newChain()))
  afterEach(() => chain.tryState())

  const propose = (threshold, proposal = remark(chain) as object, lengthBound = 1000) =>
    chain.dispatch(alice.id, chain.tx.Council.propose({ threshold, proposal, lengthBound }))
  const execute = (proposal, lengthBound = 1000) =>
    chain.dispatch(alice.id, chain.tx.Council.execute({ proposal, lengthBound }))
  const weighing = (refTime, proofSize) =>
    chain.tx.Utility.withWeight({ call: remark(chain), weight: weight(refTime, proofSize) })

  function appointBob() {
    chain.dispatch(bob.id, chain.tx.Msa.create())
    return chain.tx.Msa.createProviderViaGovernance({ providerKey: bob.id, providerName: Uint8Array.of(66) })
  }

  test('a motion opens with no votes, not even its proposer’s, and runs for five days', () => {
    const hash = hashOfCall(chain, remark(chain))
    const receipt = propose(2)
    expect(receipt.event('Council.Proposed')).toEqual({
      account: alice.id,
      proposalIndex: 0,
      proposalHash: hash,
      threshold: 2,
    })
    expect(chain.query.Council.Proposals()).toEqual([hash])
    expect(chain.query.Council.ProposalOf(hash)).toEqual(remark(chain))
    expect(chain.query.Council.ProposalCount()).toBe(1)
    const end = receipt.block.number + MOTION_DURATION
    expect(chain.query.Council.Voting(hash)).toEqual({ index: 0, threshold: 2, ayes: [], nays: [], end })
  })

  test.each([0, 1])('a threshold of %i makes the call at once, with the backing of one member', (threshold) => {
    const receipt = propose(threshold, appointBob())
    expect(names(receipt)).toEqual(['Msa.ProviderCreated', 'Council.Executed'])
    expect(receipt.event('Council.Executed').result).toBeUndefined()
    expect(chain.query.Council.ProposalCount()).toBe(0)
  })

  test('a lone member’s call has no backing, and its failure is an event', () => {
    const call = appointBob()
    const receipt = execute(call)
    expect(receipt.error).toBeUndefined()
    expect(receipt.event('Council.MemberExecuted')).toEqual({
      proposalHash: hashOfCall(chain, call),
      result: 'BadOrigin',
    })
    expect(execute(remark(chain)).event('Council.MemberExecuted').result).toBeUndefined()
  })

  test('the collective’s calls go through the runtime’s filter', () => {
    const filtered = chain.tx.Utility.batch({ calls: [] })
    expect(propose(1, filtered).event('Council.Executed').result).toBe('System.CallFiltered')
    expect(execute(filtered).event('Council.MemberExecuted').result).toBe('System.CallFiltered')
  })

  test('only a member proposes or executes', () => {
    const args = { threshold: 2, proposal: remark(chain), lengthBound: 4 }
    for (const call of [chain.tx.Council.propose(args), chain.tx.Council.execute(args)]) {
      expect(chain.dispatch(bob.id, call).error).toBe('Council.NotMember')
      expect(chain.dispatch(ROOT, call).error).toBe('BadOrigin')
    }
  })

  test('the length bound must cover the encoded call', () => {
    for (const attempt of [
      (bound) => propose(1, remark(chain), bound),
      (bound) => propose(2, remark(chain), bound),
      (bound) => execute(remark(chain), bound),
    ]) {
      expect(attempt(3).error).toBe('Council.WrongProposalLength')
      expect(attempt(4).error).toBeUndefined()
    }
  })

  test.each([1, 2])('with a threshold of %i, a call may weigh half a block in each dimension', (threshold) => {
    const { refTime, proofSize } = chain.constants.System.BlockWeights.maxBlock
    const [time, proof] = [refTime / 2n, proofSize / 2n]
    expect(chain.constants.Council.MaxProposalWeight).toEqual(weight(time, proof))
    expect(propose(threshold, weighing(time + 1n, 0)).error).toBe('Council.WrongProposalWeight')
    expect(propose(threshold, weighing(0, proof + 1n)).error).toBe('Council.WrongProposalWeight')
    expect(propose(threshold, weighing(time, proof)).error).toBeUndefined()
  })

  test('a call cannot be proposed while a motion for it is open, and gets a new index afterwards', () => {
    const { hash } = motion(chain, 2)
    expect(propose(3).error).toBe('Council.DuplicateProposal')
    expect(propose(1).error).toBe('Council.DuplicateProposal')
    expect(execute(remark(chain)).error).toBeUndefined()
    chain.dispatch(ROOT, chain.tx.Council.disapproveProposal({ proposalHash: hash }))
    expect(propose(2).event('Council.Proposed').proposalIndex).toBe(1)
  })

  test('25 motions can be open at once', () => {
    for (let count = 0; count < 25; count++) motion(chain, 2, remark(chain, count))
    expect(propose(2, remark(chain, 25)).error).toBe('Council.TooManyProposals')
    expect(propose(1, remark(chain, 25)).error).toBeUndefined()
  })

  describe('another pallet', () => {
    const through = (use) => chain.edit(({ pallets }) => errorOf(() => use(pallets.Council.proposals)))
    const threshold = (call) => chain.query.Council.Voting(hashOfCall(chain, call))?.threshold

    test('opens a motion for an outsider, even with a threshold of one', () => {
      expect(through((proposals) => proposals.propose(bob.id, 1, remark(chain)))).toBeUndefined()
      expect(threshold(remark(chain))).toBe(1)
      expect(through((proposals) => proposals.propose(bob.id, 1, remark(chain)))).toBe('Council.DuplicateProposal')
      expect(through((proposals) => proposals.propose(bob.id, 1, weighing(2e12, 0)))).toBe(
        'Council.WrongProposalWeight',
      )
    })

    test.each([
      [0, 1],
      [1, 1],
      [2, 2],
      [3, 2],
      [4, 3],
    ])('finds that a simple majority of %i is %i', (seats, majority) => {
      seat(chain, [alice, bob, charlie, eve].slice(0, seats))
      through((proposals) => proposals.proposeWithSimpleMajority(bob.id, remark(chain)))
      expect(threshold(remark(chain))).toBe(majority)
    })
  })
})
