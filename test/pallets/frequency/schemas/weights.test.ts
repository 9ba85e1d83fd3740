import { bob } from '../../../..'
import { weight } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { schemaArgs } from '../../../support/schemas'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const access = (reads, writes) => reads * 47_280_000 + writes * 74_376_000
const BASE = 84_280_000
const model = `{"a":"${'x'.repeat(92)}"}`

test.each([
  ['createSchema', undefined, 12_010_000 + 34_625 * 100 + access(2, 3), 1984],
  ['createSchemaV2', undefined, 12_229_000 + 34_728 * 101 + access(2, 3), 1984],
  ['createSchemaV3', undefined, 12_229_000 + 34_728 * 101 + access(2, 3), 1984],
  ['createSchemaV3', 'abc.d', 19_995_000 + 34_820 * 101 + access(3, 4), 4562],
  ['createSchemaViaGovernance', undefined, 12_202_000 + 34_837 * 101 + access(2, 3), 1984],
  ['createSchemaViaGovernanceV2', undefined, 12_202_000 + 34_837 * 101 + access(2, 3), 1984],
  ['createSchemaViaGovernanceV2', 'abc.d', 20_091_000 + 34_210 * 101 + access(3, 4), 4562],
  ['proposeToCreateSchema', undefined, 4_420_065 + 3176 * 100 + access(4, 4), 4190],
  ['proposeToCreateSchemaV2', undefined, 4_420_065 + 3176 * 100 + access(4, 4), 4190],
  ['proposeToCreateSchemaV2', 'abc.d', 5_248_919 + 3155 * 100 + access(4, 4), 4190],
  ['proposeToCreateSchemaName', 'abc.d', 23_052_000 + access(5, 4), 4393],
  ['createSchemaNameViaGovernance', 'abc.d', 15_023_000 + access(2, 1), 4562],
  ['setMaxSchemaModelBytes', undefined, 4_346_000 + access(0, 1), 0],
])('%s with the name %s weighs what it does on the real chain', (call, name, time, proof) => {
  const schema = schemaArgs({ model, name, payloadLocation: 'Itemized', settings: ['AppendOnly'] })
  const receipt = chain.submit(bob, chain.tx.Schemas[call]({ ...schema, creatorKey: bob.id, schemaId: 7, maxSize: 9 }))
  expect(receipt.event(receipt.error ? 'System.ExtrinsicFailed' : 'System.ExtrinsicSuccess').dispatchInfo).toEqual({
    weight: weight(BASE + time, proof),
    class: call === 'setMaxSchemaModelBytes' ? 'Operational' : 'Normal',
    paysFee: 'Yes',
  })
})
