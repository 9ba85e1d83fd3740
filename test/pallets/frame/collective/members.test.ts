import { alice, bob, charlie, createChain, dave, eve, ROOT } from '../../../..'
import { ZERO_HASH } from '../../../../core'
import type { Frequency } from '../../../support'
import { RELEASES } from '../support'
import { motion, remark, seat } from './support'

describe.each(RELEASES)('release $release', ({ release, newChain, runtime }) => {
  let chain: Frequency
  beforeEach(async () => void (chain = await newChain()))

  const ids = (...keys) => keys.map(({ id }) => id)
  const ELEVEN = Array.from({ length: 11 }, (_, index) => ({ id: `0x${String(10 + index).repeat(32)}` }))

  describe('genesis', () => {
    const withMembers = (...keys) => createChain(runtime, { genesis: { Council: { members: ids(...keys) } } })

    test('seats each body’s members in the order of their ids', () => {
      expect(chain.query.Council.Members()).toEqual(ids(charlie, alice, eve))
      expect(chain.query.TechnicalCommittee.Members()).toEqual(
        release === '1.13' ? ids(dave, bob) : ids(dave, bob, eve),
      )
    })

    test('stores nothing for an empty body', async () => {
      const empty = await withMembers()
      expect(await empty.rpc('state_getStorage', empty.query.Council.Members.key())).toBeNull()
    })

    test('refuses a repeated member, and too many', async () => {
      await expect(withMembers(alice, bob, alice)).rejects.toThrow(`the member ${alice.id} is listed twice`)
      await expect(withMembers(...ELEVEN)).rejects.toThrow('11 members are over the limit of 10')
    })
  })

  describe('setMembers', () => {
    test('sorts the members, and replaces or clears the prime', () => {
      seat(chain, [alice, bob, dave], bob)
      expect(chain.query.Council.Members()).toEqual(ids(dave, bob, alice))
      expect(chain.query.Council.Prime()).toBe(bob.id)
      seat(chain, [alice, bob, dave])
      expect(chain.query.Council.Prime()).toBeUndefined()
    })

    test('needs root, and a prime with a seat', () => {
      expect(chain.dispatch(alice.id, chain.tx.Council.setMembers({ newMembers: [], oldCount: 3 })).error).toBe(
        'BadOrigin',
      )
      expect(seat(chain, [bob], alice).error).toBe('Council.PrimeAccountNotMember')
    })

    test('takes away the votes of those who leave', () => {
      const [first, second] = [1, 2].map((byte) => motion(chain, 3, remark(chain, byte)))
      first.aye(alice, charlie, eve)
      second.nay(eve, alice)
      seat(chain, [bob, charlie, eve])
      expect(first.votes().ayes).toEqual(ids(charlie, eve))
      expect(second.votes().nays).toEqual(ids(eve))
    })

    test('lets an account hold two seats, and takes its votes when it loses one', () => {
      const { aye, votes } = motion(chain, 2)
      aye(alice, eve)
      seat(chain, [alice, eve, alice])
      expect(chain.query.Council.Members()).toEqual(ids(alice, alice, eve))
      expect(votes().ayes).toEqual(ids(alice, eve))
      seat(chain, [alice, eve])
      expect(votes().ayes).toEqual(ids(eve))
    })

    test('does not enforce the limit on members', () => {
      expect(seat(chain, ELEVEN).error).toBeUndefined()
      expect(chain.query.Council.Members()).toHaveLength(11)
    })
  })

  test('the technical committee has its own members and motions, and none of the council’s power', () => {
    const { TechnicalCommittee, Msa } = chain.tx
    const proposal = Msa.createProviderViaGovernance({ providerKey: bob.id, providerName: Uint8Array.of(66) })
    const propose = TechnicalCommittee.propose({ threshold: 2, proposal, lengthBound: 100 })
    expect(chain.dispatch(alice.id, propose).error).toBe('TechnicalCommittee.NotMember')
    const { proposalHash } = chain.dispatch(bob.id, propose).event('TechnicalCommittee.Proposed')
    expect(chain.query.Council.Proposals()).toEqual([])
    for (const { id } of [bob, dave])
      chain.dispatch(id, TechnicalCommittee.vote({ proposal: proposalHash, index: 0, approve: true }))
    const proposalWeightBound = chain.constants.TechnicalCommittee.MaxProposalWeight
    const closed = chain.dispatch(
      bob.id,
      TechnicalCommittee.close({ proposalHash, index: 0, proposalWeightBound, lengthBound: 100 }),
    )
    expect(closed.event('TechnicalCommittee.Executed').result).toBe('BadOrigin')

    expect(
      chain.dispatch(bob.id, TechnicalCommittee.execute({ proposal: remark(chain), lengthBound: 4 })).error,
    ).toBeUndefined()
    expect(chain.dispatch(ROOT, TechnicalCommittee.disapproveProposal({ proposalHash })).error).toBeUndefined()
    chain.dispatch(ROOT, TechnicalCommittee.setMembers({ newMembers: [eve.id], oldCount: 2 }))
    expect(chain.query.TechnicalCommittee.Members()).toEqual([eve.id])
    expect(chain.query.Council.Members()).toHaveLength(3)
  })

  describe('origin checks', () => {
    const backed = (ayes, seats, pallet = 'Council') => ({ pallet, value: { type: 'Members', value: [ayes, seats] } })
    const passes = (origin) =>
      chain.edit(
        ({
          pallets: {
            Council: { origins },
          },
        }) => [origins.members(2), origins.atLeast(1, 2), origins.moreThan(1, 2)].map((check) => check(origin)),
      )

    test('count the ayes, or their share of the seats', () => {
      expect(passes(backed(1, 3))).toEqual([false, false, false])
      expect(passes(backed(2, 5))).toEqual([true, false, false])
      expect(passes(backed(2, 4))).toEqual([true, true, false])
      expect(passes(backed(1, 1))).toEqual([false, true, true])
    })

    test('refuse a lone member, another body and root', () => {
      const lone = { pallet: 'Council', value: { type: 'Member', value: alice.id } }
      for (const origin of [lone, backed(2, 2, 'TechnicalCommittee'), ROOT])
        expect(passes(origin)).toEqual([false, false, false])
    })
  })

  test.each([
    ['has no call', (council, hash) => council.ProposalOf.remove(hash)],
    ['than were ever counted', (council) => council.ProposalCount.set(1)],
    ['of their calls differ', (council) => council.ProposalOf.set(ZERO_HASH, remark(chain))],
    [
      'which is no open motion',
      (council, hash) => council.Voting.set(ZERO_HASH, { ...council.Voting.get(hash), index: 9 }),
    ],
    [
      'more than 10 votes',
      (council, hash) => council.Voting.mutate(hash, (votes) => void (votes.nays = ids(...ELEVEN))),
    ],
    ['two motions have the index 1', (council, hash) => council.Voting.mutate(hash, (votes) => void (votes.index = 1))],
    ['11 members are over the limit', (council) => council.Members.set(ids(...ELEVEN))],
    ['out of order', (council) => council.Members.set(ids(alice, bob))],
    ['the prime has no seat', (council) => council.Prime.set(bob.id)],
  ])('the check of the state reports “%s”', (problem, damage) => {
    const [{ hash }] = [1, 2].map((byte) => motion(chain, 2, remark(chain, byte)))
    chain.tryState()
    chain.edit(({ storage }) => damage(storage.Council, hash))
    expect(() => chain.tryState()).toThrow(problem)
  })
})
