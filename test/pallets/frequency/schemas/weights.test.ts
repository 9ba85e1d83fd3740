import { bob } from '../../../..'
import { type Frequency, newFrequency } from '../../../support'
import { schemaArgs } from '../../../support/schemas'
import { announced } from '../../../support/weights'

let chain: Frequency
beforeAll(async () => void (chain = await newFrequency()))

const infoOf = (call, name?) =>
  announced(chain, chain.tx.Schemas[call]({ ...schemaArgs({ name }), creatorKey: bob.id, maxSize: 9 }))

test.each([
  ['createSchemaV3', 'createSchemaV2'],
  ['createSchemaViaGovernanceV2', 'createSchemaViaGovernance'],
  ['proposeToCreateSchemaV2', 'proposeToCreateSchema'],
])('%s weighs as %s does, unless it has a name', (call, unnamed) => {
  expect(infoOf(call)).toEqual(infoOf(unnamed))
  expect(infoOf(call, 'abc.d').weight.refTime).toBeGreaterThan(infoOf(unnamed).weight.refTime)
})

test('setting the size limit is operational', () => {
  expect(infoOf('setMaxSchemaModelBytes').class).toBe('Operational')
})
