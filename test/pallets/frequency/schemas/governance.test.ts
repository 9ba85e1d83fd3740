import { alice, bob, charlie, eve, ROOT } from '../../../..'
import { utf8, weight } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { byCouncil } from '../../../support/origins'
import { schemaArgs } from '../../../support/schemas'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

/** Bob, who has no seat, proposes. Two of the council's three members agree. */
function pass(proposal) {
  const { proposalHash, proposalIndex: index, ...proposed } = chain.submit(bob, proposal).event('Council.Proposed')
  expect(proposed).toEqual({ account: bob.id, threshold: 2 })
  for (const member of [alice, charlie])
    chain.submit(member, chain.tx.Council.vote({ proposal: proposalHash, index, approve: true }))
  return chain.submit(
    eve,
    chain.tx.Council.close({ proposalHash, index, proposalWeightBound: weight(1e10, 1e5), lengthBound: 1000 }),
  )
}

test('a proposed schema is created for its proposer when the motion passes', () => {
  const receipt = pass(chain.tx.Schemas.proposeToCreateSchemaV2(schemaArgs({ name: 'Harbour.Buoy' })))
  expect(receipt.event('Schemas.SchemaCreated')).toEqual({ key: bob.id, schemaId: 16_001 })
  expect(receipt.event('Schemas.SchemaNameCreated').name).toEqual(utf8('harbour.buoy'))
})

test('the deprecated proposal keeps its settings', () => {
  pass(chain.tx.Schemas.proposeToCreateSchema(schemaArgs({ payloadLocation: 'Itemized', settings: ['AppendOnly'] })))
  expect(chain.query.Schemas.SchemaInfos(16_001)).toMatchObject({ settings: 1, hasName: false })
})

test('a bad schema can be proposed, and fails only when the motion passes', () => {
  const receipt = pass(chain.tx.Schemas.proposeToCreateSchemaV2(schemaArgs({ model: 'not a model' })))
  expect(receipt.event('Council.Executed').result).toBe('Schemas.InvalidSchema')
})

test('a proposed name is given when the motion passes', () => {
  const receipt = pass(chain.tx.Schemas.proposeToCreateSchemaName({ schemaId: 8, schemaName: utf8('dsnp.follows') }))
  expect(receipt.event('Schemas.SchemaNameCreated')).toEqual({ schemaId: 8, name: utf8('dsnp.follows') })
})

test.each(['createSchemaViaGovernance', 'createSchemaViaGovernanceV2', 'createSchemaNameViaGovernance'] as const)(
  '%s needs root or more than half of the council',
  (name) => {
    const errorFrom = (origin, schemaId = 7) =>
      chain.dispatch(
        origin,
        chain.tx.Schemas[name]({ ...schemaArgs(), creatorKey: bob.id, schemaId, schemaName: utf8('abc.d') }),
      ).error
    expect(errorFrom(alice.id)).toBe('BadOrigin')
    expect(errorFrom(byCouncil(2, 4))).toBe('BadOrigin')
    expect(errorFrom(byCouncil(3, 4))).toBeUndefined()
    expect(errorFrom(ROOT, 8)).toBeUndefined()
  },
)
