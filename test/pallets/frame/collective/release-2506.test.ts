import { alice, bob, NONE, ROOT } from '../../../..'
import { Call, hashOf } from '../../../../core'
import { names } from '../../../support'
import { type FrequencyV2, newFrequencyV2 } from '../../../support/frequency-v2'

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

describe.each([
  ['Council', alice, 'TechnicalCommittee'],
  ['TechnicalCommittee', bob, 'Council'],
] as const)('%s', (name, member, other) => {
  const backedBy = (ayes: number, pallet: string = name) =>
    ({ pallet, value: { type: 'Members', value: [ayes, 3] } }) as never

  function propose() {
    const proposal = chain.tx.System.remark({ remark: Uint8Array.of(1) })
    chain.dispatch(member.id, chain.tx[name].propose({ threshold: 2, proposal, lengthBound: 100 }))
    return { proposalHash: hashOf(chain.encode(Call, proposal)) }
  }

  test.each([
    ['kill', 'Killed'],
    ['disapproveProposal', 'Disapproved'],
  ] as const)('root or two thirds of its own members may %s', (call, event) => {
    for (const origin of [ROOT, backedBy(2)]) {
      const end = chain.tx[name][call](propose())
      for (const weaker of [member.id, backedBy(1), backedBy(3, other)]) {
        expect(chain.dispatch(weaker, end).error).toBe('BadOrigin')
      }
      expect(names(chain.dispatch(origin, end))).toEqual([`${name}.${event}`])
      expect(chain.query[name].Proposals()).toEqual([])
      expect(chain.query[name].Voting(end.args.proposalHash)).toBeUndefined()
    }
  })

  test('a motion’s cost can be released once it has ended, and there is none', () => {
    const motion = propose()
    const release = chain.tx[name].releaseProposalCost(motion)
    expect(chain.query[name].CostOf(motion.proposalHash)).toBeUndefined()
    expect(chain.dispatch(bob.id, release).error).toBe(`${name}.ProposalActive`)
    chain.dispatch(ROOT, chain.tx[name].kill(motion))
    expect(chain.dispatch(ROOT, chain.tx[name].kill(motion)).error).toBe(`${name}.ProposalMissing`)
    expect(chain.dispatch(NONE, release).error).toBe('BadOrigin')
    for (const origin of [bob.id, ROOT])
      expect(chain.dispatch(origin, release)).toMatchObject({ error: undefined, events: [] })
  })
})
