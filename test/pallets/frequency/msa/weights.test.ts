import { alice, bob } from '../../../..'
import { newFrequency } from '../../../support'
import { newMsa, newProvider, signedGrant } from '../../../support/msa'

test('a call’s weight grows with each schema that it names', async () => {
  const chain = await newFrequency()
  const provider = newProvider(chain, alice)
  const user = newMsa(chain, bob)
  const { Msa } = chain.tx
  const time = (call) => {
    const { events } = chain.submit(provider, call)
    return BigInt((events.at(-1)?.data as { dispatchInfo }).dispatchInfo.weight.refTime)
  }
  const perSchema = (call) => (time(call([1, 2, 3])) - time(call([]))) / 3n

  const grant = (schemaIds) => signedGrant(chain, user, provider, schemaIds)
  expect(perSchema((ids) => Msa.createSponsoredAccountWithDelegation(grant(ids)))).toBe(81_770n)
  expect(perSchema((ids) => Msa.grantDelegation(grant(ids)))).toBe(142_406n)
  expect(perSchema((schemaIds) => Msa.revokeSchemaPermissions({ providerMsaId: 1n, schemaIds }))).toBe(105_135n)
})
