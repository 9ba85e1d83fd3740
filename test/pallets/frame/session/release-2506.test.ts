import { charlie } from '../../../..'
import { newFrequencyV2 } from '../../../support/frequency-v2'

test('an account sets its Aura key, and purges it', async () => {
  const chain = await newFrequencyV2()
  const keys = { aura: charlie.id }
  chain.dispatch(charlie.id, chain.tx.Session.setKeys({ keys, proof: new Uint8Array() }))
  expect(chain.query.Session.NextKeys(charlie.id)).toEqual(keys)
  chain.dispatch(charlie.id, chain.tx.Session.purgeKeys())
  expect(chain.query.Session.NextKeys(charlie.id)).toBeUndefined()
  expect(chain.dispatch(charlie.id, chain.tx.Session.purgeKeys()).error).toBe('Session.NoKeys')
})
