import { alice } from '../../../..'
import { newFrequency } from '../../../support'
import { signedClaim } from '../../../support/handles'
import { newMsa } from '../../../support/msa'
import { announced, settled } from '../../../support/weights'

test('a claim and a change are paid for by the byte, and a retirement is free', async () => {
  const chain = await newFrequency()
  const user = newMsa(chain, alice)
  const { Handles } = chain.tx
  const claim = () => signedClaim(chain, user, 'Zoë', chain.head.number + 2)
  const cost = (call) => settled(chain.submit(user, call))
  const timeOf = (name, base) => announced(chain, Handles[name](signedClaim(chain, user, base, 2))).weight.refTime

  for (const name of ['claimHandle', 'changeHandle']) {
    // In UTF-8, ë takes two bytes.
    expect(timeOf(name, 'Zoë')).toBe(timeOf(name, 'Zoey'))
    expect(timeOf(name, 'Zoë')).toBeGreaterThan(timeOf(name, 'Zoe'))
  }
  const costs = [cost(Handles.claimHandle(claim())), cost(Handles.changeHandle(claim())), cost(Handles.retireHandle())]
  expect(costs.map(({ paysFee }) => paysFee)).toEqual(['Yes', 'Yes', 'No'])
})
