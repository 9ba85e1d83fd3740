import { alice, bob, charlie, dave, eve, ROOT } from '../../../..'
import { weight, ZERO_HASH } from '../../../../core'
import { runtimeOf } from '../../../../runtime'
import { type Frequency, names } from '../../../support'
import { RELEASES } from '../support'
import { motion, remark, seat } from './support'

describe.each(RELEASES)('release $release', ({ newChain, runtime }) => {
  let chain: Frequency
  beforeEach(async () => void (chain = await newChain()))
  afterEach(() => chain.tryState())

  const free = (who) => chain.query.System.Account(who.id).data.free

  function expectGone({ hash }) {
    expect(chain.query.Council.Proposals()).not.toContain(hash)
    expect(chain.query.Council.ProposalOf(hash)).toBeUndefined()
    expect(chain.query.Council.Voting(hash)).toBeUndefined()
  }

  describe('voting', () => {
    test('a member can change sides, but not repeat a vote', () => {
      const { hash, aye, nay } = motion(chain, 2)
      const voted = { account: eve.id, proposalHash: hash }
      expect(aye(eve).event('Council.Voted')).toEqual({ ...voted, voted: true, yes: 1, no: 0 })
      expect(aye(eve).error).toBe('Council.DuplicateVote')
      expect(nay(eve).event('Council.Voted')).toEqual({ ...voted, voted: false, yes: 0, no: 1 })
      expect(nay(eve).error).toBe('Council.DuplicateVote')
    })

    test('the last voter takes the place of one who changes sides', () => {
      const { aye, nay, votes } = motion(chain, 2)
      aye(alice, charlie, eve)
      nay(alice)
      expect(votes()).toMatchObject({ ayes: [eve.id, charlie.id], nays: [alice.id] })
      nay(charlie)
      expect(votes()).toMatchObject({ ayes: [eve.id], nays: [alice.id, charlie.id] })
    })

    test('the first vote is free, and a change of mind is not', () => {
      const { ballot } = motion(chain, 2)
      const before = free(eve)
      expect(chain.submit(eve, ballot(true)).error).toBeUndefined()
      expect(free(eve)).toBe(before)
      expect(chain.submit(eve, ballot(false)).error).toBeUndefined()
      expect(free(eve)).toBeLessThan(before)
    })

    test('it takes a member, an open motion and its index', () => {
      const { hash, aye } = motion(chain, 2)
      const vote = (proposal, index) =>
        chain.dispatch(eve.id, chain.tx.Council.vote({ proposal, index, approve: true }))
      expect(aye(bob).error).toBe('Council.NotMember')
      expect(vote(ZERO_HASH, 0).error).toBe('Council.ProposalMissing')
      expect(vote(hash, 1).error).toBe('Council.WrongIndex')
    })

    test('it goes on past the end, until somebody closes the motion', () => {
      const { aye, endIn } = motion(chain, 2)
      endIn(0)
      expect(aye(eve).error).toBeUndefined()
    })
  })

  describe('closing', () => {
    test('anybody closes a motion that has its ayes, which makes the call', () => {
      chain.dispatch(bob.id, chain.tx.Msa.create())
      const appoint = chain.tx.Msa.createProviderViaGovernance({ providerKey: bob.id, providerName: Uint8Array.of(66) })
      const open = motion(chain, 2, appoint)
      open.aye(alice, eve)
      expect(chain.dispatch(ROOT, open.closing()).error).toBe('BadOrigin')
      const receipt = chain.dispatch(dave.id, open.closing())
      expect(names(receipt)).toEqual(['Council.Closed', 'Council.Approved', 'Msa.ProviderCreated', 'Council.Executed'])
      expect(receipt.event('Council.Closed')).toEqual({ proposalHash: open.hash, yes: 2, no: 0 })
      expectGone(open)
    })

    test('a motion whose call fails is closed all the same', () => {
      const open = motion(chain, 2, chain.tx.Msa.create())
      open.aye(alice, eve)
      expect(open.close().event('Council.Executed')).toEqual({ proposalHash: open.hash, result: 'BadOrigin' })
      expectGone(open)
    })

    test('a motion that can no longer pass is closed for free, whatever the bounds', () => {
      const open = motion(chain, 2)
      open.nay(alice)
      expect(open.close().error).toBe('Council.TooEarly')
      open.nay(eve)
      const before = free(bob)
      const receipt = chain.submit(bob, open.closing({ lengthBound: 0, proposalWeightBound: weight(0) }))
      expect(receipt.event('Council.Closed')).toEqual({ proposalHash: open.hash, yes: 0, no: 2 })
      expect(receipt.event('Council.Disapproved')).toEqual({ proposalHash: open.hash })
      expect(free(bob)).toBe(before)
      expectGone(open)
    })

    test('a threshold above the seats is lost from the start', () => {
      expect(names(motion(chain, 4).close())).toEqual(['Council.Closed', 'Council.Disapproved'])
    })

    test('an undecided motion can be closed in its last block, and not in the one before', () => {
      const { close, endIn } = motion(chain, 2)
      endIn(2)
      expect(close().error).toBe('Council.TooEarly')
      expect(close().error).toBeUndefined()
    })

    test.each([
      ['there is no prime', undefined, { yes: 1, no: 3 }, 'Council.Disapproved'],
      ['the prime voted aye', alice, { yes: 3, no: 1 }, 'Council.Approved'],
      ['the prime voted nay', bob, { yes: 1, no: 3 }, 'Council.Disapproved'],
      ['the prime did not vote', eve, { yes: 1, no: 3 }, 'Council.Disapproved'],
    ])('out of time, the silent members are counted when %s', (_, prime, tally, verdict) => {
      seat(chain, [alice, bob, charlie, eve], prime)
      const open = motion(chain, 3)
      open.aye(alice)
      open.nay(bob)
      open.endIn(0)
      const receipt = open.close()
      expect(receipt.event('Council.Closed')).toMatchObject(tally)
      expect(names(receipt)[1]).toBe(verdict)
      expectGone(open)
    })

    test('a decided motion keeps its own tally, also out of time', () => {
      seat(chain, [alice, charlie, eve], alice)
      const { aye, endIn, close } = motion(chain, 2)
      aye(alice, eve)
      endIn(0)
      expect(close().event('Council.Closed')).toMatchObject({ yes: 2, no: 0 })
    })

    test('wrong arguments leave a passed motion open', () => {
      const { aye, close } = motion(chain, 2)
      const remarkWeight = runtimeOf(runtime).dispatchInfo(remark(chain)).weight.refTime
      aye(alice, eve)
      expect(close({ proposalHash: ZERO_HASH }).error).toBe('Council.ProposalMissing')
      expect(close({ index: 1 }).error).toBe('Council.WrongIndex')
      expect(close({ lengthBound: 3, proposalWeightBound: weight(0) }).error).toBe('Council.WrongProposalLength')
      const tooLight = close({ proposalWeightBound: weight(remarkWeight - 1n) })
      expect([tooLight.error, tooLight.events]).toEqual(['Council.WrongProposalWeight', []])
      expect(close({ lengthBound: 4, proposalWeightBound: weight(remarkWeight) }).error).toBeUndefined()
    })
  })

  describe('root’s veto', () => {
    const veto = (proposalHash, origin = ROOT as object) =>
      chain.dispatch(origin, chain.tx.Council.disapproveProposal({ proposalHash }))

    test('throws out a motion that has its ayes, and keeps the others in order', () => {
      const [first, second, third] = [1, 2, 3].map((byte) => motion(chain, 2, remark(chain, byte)))
      first.aye(alice, eve)
      expect(veto(first.hash, alice.id).error).toBe('BadOrigin')
      expect(names(veto(first.hash))).toEqual(['Council.Disapproved'])
      expectGone(first)
      expect(chain.query.Council.Proposals()).toEqual([second.hash, third.hash])
    })

    test('succeeds for a hash that is no motion', () => {
      expect(veto(ZERO_HASH).event('Council.Disapproved')).toEqual({ proposalHash: ZERO_HASH })
    })
  })
})
