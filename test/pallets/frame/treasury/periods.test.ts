import { alice, ROOT } from '../../../..'
import { names } from '../../../support'
import { balanceOf } from '../../../support/funds'
import {
  approve,
  endPeriod,
  type Generous,
  newGenerous,
  payee,
  pot,
  propose,
  proposeAndApprove,
  reject,
} from './support'

let chain: Generous
beforeEach(async () => void (chain = await newGenerous()))

const free = (who) => balanceOf(chain, who).free
const issuance = () => chain.query.Balances.TotalIssuance()
const awards = ({ events }) => events.filter(({ name }) => name === 'Awarded').map(({ data }) => data.proposalIndex)

test('genesis gives the pot the existential deposit if it has none', async () => {
  expect([free(pot), issuance()]).toEqual([110n, 1110n])
  chain = await newGenerous({ withPot: false })
  expect([free(pot), issuance()]).toEqual([10n, 1010n])
  expect(chain.produceBlock().events).toEqual([])
})

test('the pot is kept out of the active issuance, from the block after it changes', () => {
  expect(chain.produceBlock().event('Treasury.UpdatedInactive')).toEqual({ reactivated: 0n, deactivated: 100n })
  expect(chain.produceBlock().events).toEqual([])
  chain.dispatch(alice.id, chain.tx.Balances.transferKeepAlive({ dest: pot.id, value: 20n }))
  expect(chain.query.Balances.InactiveIssuance()).toBe(100n)
  expect(chain.produceBlock().event('Treasury.UpdatedInactive')).toEqual({ reactivated: 100n, deactivated: 120n })
  expect([chain.query.Balances.InactiveIssuance(), chain.query.Treasury.Deactivated()]).toEqual([120n, 120n])
})

test('a period’s end returns the bond, pays, burns a share of the rest and then debits the pot', () => {
  proposeAndApprove(chain, 40n)
  expect(endPeriod(chain).events.map(({ name, data }) => [name, data])).toEqual([
    ['Spending', { budgetRemaining: 100n }],
    ['Unreserved', { who: alice.id, amount: 2n }],
    ['Deposit', { who: payee.id, amount: 40n }],
    ['NewAccount', { account: payee.id }],
    ['Endowed', { account: payee.id, freeBalance: 40n }],
    ['Awarded', { proposalIndex: 0, award: 40n, account: payee.id }],
    ['Burnt', { burntFunds: 30n }],
    ['Withdraw', { who: pot.id, amount: 70n }],
    ['Rollover', { rolloverBalance: 30n }],
  ])
  expect([free(alice), free(payee), free(pot), issuance()]).toEqual([1000n, 40n, 40n, 1080n])
  expect([chain.query.Treasury.Proposals.entries(), chain.query.Treasury.Approvals()]).toEqual([[], []])
})

test('a period’s end is weighed by the length of the queue', () => {
  proposeAndApprove(chain, 20n)
  proposeAndApprove(chain, 500n)
  endPeriod(chain)
  const { read, write } = chain.constants.System.DbWeight
  const [usual, spending] = [9, 10].map((block) => chain.at(block).query.System.BlockWeight().mandatory)
  expect(spending.refTime - usual.refTime).toBe(828_616_021n + 2n * 566_114_524n + 11n * (read + write))
  expect(spending.proofSize - usual.proofSize).toBe(3593n + 2n * 5206n)
})

test('an unused pot shrinks in each period, rounding a half down', () => {
  expect([1, 2, 3].map(() => endPeriod(chain).event('Treasury.Burnt').burntFunds)).toEqual([50n, 25n, 12n])
})

test('a proposal that the pot cannot cover waits, lets smaller ones pass, and stops the burning', () => {
  for (const value of [60n, 41n, 30n]) proposeAndApprove(chain, value)
  const block = endPeriod(chain)
  expect(awards(block)).toEqual([0, 2])
  expect(names(block)).not.toContain('Treasury.Burnt')
  expect(chain.query.Treasury.Approvals()).toEqual([1])
  chain.dispatch(alice.id, chain.tx.Balances.transferKeepAlive({ dest: pot.id, value: 31n }))
  expect(awards(endPeriod(chain))).toEqual([1])
  expect([free(payee), free(pot)]).toEqual([131n, 10n])
})

test('a proposal is paid once however often it is approved, and not at all if it is unapproved or rejected', () => {
  proposeAndApprove(chain, 20n)
  approve(chain, 0)
  propose(chain, 20n)
  proposeAndApprove(chain, 20n)
  reject(chain, 2)
  expect(awards(endPeriod(chain))).toEqual([0])
  expect([free(payee), chain.query.Treasury.Approvals()]).toEqual([20n, []])
})

test('an award too small to open an account counts as paid, but stays in the pot', () => {
  proposeAndApprove(chain, 8n)
  const block = endPeriod(chain)
  expect(awards(block)).toEqual([0])
  expect(block.event('Treasury.Rollover')).toEqual({ rolloverBalance: 46n })
  expect([free(payee), free(pot), issuance()]).toEqual([0n, 64n, 1064n])
})

test('if the pot is frozen the award is issued instead, so the issuance still matches the balances', () => {
  proposeAndApprove(chain, 40n)
  chain.edit(({ pallets }) => pallets.Balances.locks.set('0x0102030405060708', pot.id, 41n, 'All'))
  expect(names(endPeriod(chain))).not.toContain('Balances.Withdraw')
  expect([free(payee), free(pot), issuance()]).toEqual([40n, 110n, 1150n])
})

test('another pallet can pay into the pot what it has withdrawn', () => {
  chain.produceBlock()
  const events = chain.edit(({ pallets }) => {
    pallets.Balances.fungible.withdraw(alice.id, 7n, 'Preserve')
    pallets.Treasury.pot.deposit(7n)
    pallets.Treasury.pot.deposit(0n)
    return pallets.System.events().map(({ event }) => event)
  })
  expect(events.at(-1)).toEqual({ pallet: 'Treasury', name: 'Deposit', data: { value: 7n } })
  expect([free(pot), issuance()]).toEqual([117n, 1110n])
})

test.each([
  ['proposal 0 is beyond the count', ({ ProposalCount }) => ProposalCount.set(0)],
  ['proposal 0 is approved, but does not exist', ({ Proposals }) => Proposals.remove(0)],
  ['spend 0 is beyond the count', ({ SpendCount }) => SpendCount.set(0)],
  ['spend 0 expires before', ({ Spends }) => Spends.mutate(0, (spend) => void (spend.expireAt = spend.validFrom))],
])('a check of the state finds that %s', (message, corrupt) => {
  proposeAndApprove(chain, 20n)
  chain.dispatch(ROOT, chain.tx.Treasury.spend({ amount: 20n, beneficiary: payee.id }))
  chain.tryState()
  chain.edit(({ storage }) => corrupt(storage.Treasury))
  expect(() => chain.tryState()).toThrow(message)
})
