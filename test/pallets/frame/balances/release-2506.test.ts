import { alice, bob, ROOT } from '../../../..'
import { names, UNIT } from '../../../support'
import { newFrequencyV2 } from '../../../support/frequency-v2'

test('a slashed bond leaves the issuance with an event', async () => {
  const chain = await newFrequencyV2()
  const before = chain.query.Balances.TotalIssuance()
  chain.dispatch(alice.id, chain.tx.Treasury.proposeSpend({ value: UNIT, beneficiary: bob.id }))
  const receipt = chain.dispatch(ROOT, chain.tx.Treasury.rejectProposal({ proposalId: 0 }))
  expect(names(receipt)).toEqual(['Balances.Slashed', 'Balances.Rescinded', 'Treasury.Rejected'])
  expect(receipt.event('Balances.Rescinded')).toEqual({ amount: 100n * UNIT })
  expect(chain.query.Balances.TotalIssuance()).toBe(before - 100n * UNIT)
})
