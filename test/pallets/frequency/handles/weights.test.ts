import { alice } from '../../../..'
import { newFrequency } from '../../../support'
import { signedClaim } from '../../../support/handles'
import { newMsa } from '../../../support/msa'
import { benchmark, settled } from '../../../support/weights'

test('a claim and a change are paid for by the byte, and a retirement is free', async () => {
  const chain = await newFrequency()
  const user = newMsa(chain, alice)
  const { Handles } = chain.tx
  const claim = () => signedClaim(chain, user, 'Zoë', chain.head.number + 2)
  const cost = (call) => settled(chain.submit(user, call))

  expect([
    cost(Handles.claimHandle(claim())),
    cost(Handles.changeHandle(claim())),
    cost(Handles.retireHandle()),
  ]).toEqual([
    { weight: benchmark(69_744_583 + 4 * 86_433, 4019, 3, 3), class: 'Normal', paysFee: 'Yes' },
    { weight: benchmark(80_404_655 + 4 * 141_027, 4019, 3, 4), class: 'Normal', paysFee: 'Yes' },
    { weight: benchmark(19_519_000, 4019, 2, 2), class: 'Normal', paysFee: 'No' },
  ])
})
