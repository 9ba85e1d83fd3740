import { alice, bob, NONE, ROOT } from '../../../..'
import { type Frequency, funded, names, newFrequency, UNIT } from '../../../support'
import { balanceOf, failure, UNKNOWN_ADDRESS } from '../../../support/funds'
import { byCouncil } from '../../../support/origins'
import { announced } from '../../../support/weights'
import { approve, endPeriod, payee, pot, propose, proposeAndApprove, reject } from './support'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const unapprove = (proposalId, origin = ROOT) =>
  chain.dispatch(origin, chain.tx.Treasury.removeApproval({ proposalId }))

test.each([
  [0n, 100n * UNIT],
  [4000n * UNIT, 200n * UNIT],
  [4000n * UNIT + 10n, 200n * UNIT],
  [4000n * UNIT + 11n, 200n * UNIT + 1n],
  [1_000_000n * UNIT, 1000n * UNIT],
])('a proposal of %p takes a bond of %p', (value, bond) => {
  expect(propose(chain, value).event('Treasury.Proposed')).toEqual({ proposalIndex: 0 })
  expect(chain.query.Treasury.Proposals(0)).toEqual({ proposer: alice.id, value, beneficiary: payee.id, bond })
  expect(chain.query.Treasury.ProposalCount()).toBe(1)
  expect(balanceOf(chain, alice).reserved).toBe(bond)
})

test('a proposal needs a signer who can put up the bond and live on, and a known address', () => {
  const to = (beneficiary) => chain.tx.Treasury.proposeSpend({ value: UNIT, beneficiary })
  for (const amount of [99n * UNIT, 100n * UNIT]) {
    expect(failure(propose(chain, UNIT, funded(chain, 'Poor', amount)))).toBe('Treasury.InsufficientProposersBalance')
  }
  expect(failure(chain.dispatch(ROOT, to(payee.id)))).toBe('BadOrigin')
  expect(failure(chain.dispatch(alice.id, to(UNKNOWN_ADDRESS)))).toBe('CannotLookup')
  expect(chain.query.Treasury.ProposalCount()).toBe(0)
})

test('a rejected proposal’s bond is burned, not added to the pot', () => {
  propose(chain, UNIT)
  const [issued, saved] = [chain.query.Balances.TotalIssuance(), balanceOf(chain, pot).free]
  const receipt = reject(chain, 0)
  expect(names(receipt)).toEqual(['Balances.Slashed', 'Treasury.Rejected'])
  expect(receipt.event('Treasury.Rejected')).toEqual({ proposalIndex: 0, slashed: 100n * UNIT })
  expect(chain.query.Balances.TotalIssuance()).toBe(issued - 100n * UNIT)
  expect([balanceOf(chain, alice).reserved, balanceOf(chain, pot).free]).toEqual([0n, saved])
  expect([reject(chain, 0), approve(chain, 0)].map(failure)).toEqual(Array(2).fill('Treasury.InvalidIndex'))
})

test('approving takes three fifths of the council', () => {
  propose(chain, UNIT)
  const committee = { ...byCouncil(5, 5), pallet: 'TechnicalCommittee' }
  for (const origin of [alice.id, NONE, byCouncil(4, 7), committee])
    expect(failure(approve(chain, 0, origin))).toBe('BadOrigin')
  expect(approve(chain, 0, byCouncil(3, 5))).toMatchObject({ error: undefined, events: [] })
  expect(chain.query.Treasury.Approvals()).toEqual([0])
})

test('rejecting, and removing an approval, take more than half of the council', () => {
  proposeAndApprove(chain, UNIT)
  for (const origin of [alice.id, byCouncil(2, 4)]) {
    expect([unapprove(0, origin), reject(chain, 0, origin)].map(failure)).toEqual(['BadOrigin', 'BadOrigin'])
  }
  expect([unapprove(0, byCouncil(4, 7)).error, reject(chain, 0, byCouncil(4, 7)).error]).toEqual([undefined, undefined])
})

test('removing an approval takes out its first place in the queue, and keeps the proposal', () => {
  proposeAndApprove(chain, UNIT)
  proposeAndApprove(chain, UNIT)
  approve(chain, 0)
  unapprove(0)
  expect(chain.query.Treasury.Approvals()).toEqual([1, 0])
  unapprove(0)
  expect(failure(unapprove(0))).toBe('Treasury.ProposalNotApproved')
  expect(chain.query.Treasury.Proposals(0)?.bond).toBe(100n * UNIT)
})

test('the queue holds 64 approvals', () => {
  propose(chain, UNIT)
  chain.edit(({ storage }) => storage.Treasury.Approvals.set(Array(63).fill(0)))
  expect(approve(chain, 0).error).toBeUndefined()
  expect(failure(approve(chain, 0))).toBe('Treasury.TooManyApprovals')
})

test('an approved proposal is paid in block 100', () => {
  proposeAndApprove(chain, 5n * UNIT)
  const block = endPeriod(chain)
  expect(block.number).toBe(100)
  expect(block.event('Treasury.Awarded')).toEqual({ proposalIndex: 0, award: 5n * UNIT, account: payee.id })
  expect(block.event('Treasury.Burnt')).toEqual({ burntFunds: 0n })
  expect(balanceOf(chain, pot).free).toBe((1n << 60n) - 5n * UNIT)
})

test('nobody can spend without a proposal, not even root', () => {
  const { spend, spendLocal } = chain.tx.Treasury
  for (const call of [spend({ amount: 1n, beneficiary: bob.id }), spendLocal({ amount: 1n, beneficiary: bob.id })]) {
    for (const origin of [ROOT, alice.id, byCouncil(3, 3)])
      expect(failure(chain.dispatch(origin, call))).toBe('BadOrigin')
  }
})

test('the constants are those of Frequency’s development build', () => {
  expect(chain.constants.Treasury).toEqual({
    ProposalBond: 50_000,
    ProposalBondMinimum: 10_000_000_000n,
    ProposalBondMaximum: 100_000_000_000n,
    SpendPeriod: 100,
    Burn: 0,
    PalletId: '0x70792f7472737279',
    MaxApprovals: 64,
    PayoutPeriod: 432_000,
  })
})

test.each([
  ['Operational', ['rejectProposal', 'approveProposal', 'removeApproval']],
  ['Normal', ['proposeSpend', 'spendLocal', 'spend', 'payout', 'checkStatus', 'voidSpend']],
])('the calls of the class %s', (dispatchClass, calls) => {
  const args = { value: 1n, amount: 1n, beneficiary: bob.id, proposalId: 0, index: 0 }
  for (const name of calls) expect(announced(chain, chain.tx.Treasury[name](args)).class).toBe(dispatchClass)
})
