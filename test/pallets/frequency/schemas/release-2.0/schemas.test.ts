import { alice, bob, ROOT } from '../../../../..'
import { utf8 } from '../../../../../core'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'
import { failure } from '../../../../support/funds'
import { newIntent, passMotion, UNKNOWN_ID } from '../../../../support/intents'
import { byCouncil } from '../../../../support/origins'
import { AVRO_MODEL } from '../../../../support/schemas'

let chain: FrequencyV2
beforeEach(async () => void (chain = await newFrequencyV2()))

const schema = (model = AVRO_MODEL, more = {}) =>
  ({ intentId: 1, model: utf8(model), modelType: 'AvroBinary', ...more }) as const
const create = (model?: string, more = {}) =>
  chain.dispatch(bob.id, chain.tx.Schemas.createSchemaV4(schema(model, more)))

describe('a schema', () => {
  test('is active, and has its intent’s location and settings', () => {
    newIntent(chain)
    const intentId = newIntent(chain, 'Paginated', 'SignatureRequired')
    expect(create(AVRO_MODEL, { intentId }).event('Schemas.SchemaCreated')).toEqual({ key: bob.id, schemaId: 16_001 })
    expect(chain.query.Schemas.SchemaInfos(16_001)).toEqual({
      intentId,
      modelType: 'AvroBinary',
      payloadLocation: 'Paginated',
      settings: 2,
      status: 'Active',
    })
    expect(chain.query.Schemas.SchemaPayloads(16_001)).toEqual(utf8(AVRO_MODEL))
  })

  test('needs a good model, then an intent that exists, then a free id', () => {
    chain.edit(({ storage }) => storage.Schemas.CurrentSchemaIdentifierMaximum.set(65_535))
    const errorOf = (model: string, intentId = UNKNOWN_ID) => failure(create(model, { intentId }))
    expect(errorOf('[1000,3]')).toBe('Schemas.InvalidSchema')
    expect(errorOf('{}')).toBe('Schemas.LessThanMinSchemaModelBytes')
    expect(errorOf(AVRO_MODEL.padEnd(1025))).toBe('Schemas.ExceedsMaxSchemaModelBytes')
    expect(errorOf(AVRO_MODEL.padEnd(1024))).toBe('Schemas.InvalidIntentId')
    expect(errorOf(AVRO_MODEL, 16_000)).toBe('Schemas.InvalidIntentId')
    expect(errorOf(AVRO_MODEL, 1)).toBe('Schemas.SchemaCountOverflow')
  })

  test('may be larger once root raises the limit', () => {
    expect(chain.dispatch(ROOT, chain.tx.Schemas.setMaxSchemaModelBytes({ maxSize: 2000 })).error).toBeUndefined()
    expect(create(AVRO_MODEL.padEnd(2000)).error).toBeUndefined()
  })

  const column = (more: string) =>
    `[{"name":"a","column_type":"STRING","compression":"GZIP","bloom_filter":false${more}}]`

  test.each([
    [column(''), true],
    [column(',"optional":true'), true],
    [column(',"optional":null'), true],
    ['[["a","STRING","GZIP",false,null]]', true],
    [column('').replace('"STRING"', '{"INTEGER":{"bit_width":8,"sign":true,"note":1}}'), true],
    [column(',"optional":1'), false],
    [column(',"optional":true,"optional":true'), false],
    [column(',"unknown_field":true'), false],
    [column(',"constructor":true'), false],
    ['[["a","STRING","GZIP",false]]', false],
  ])('in Parquet, %s is valid: %s', (model, isValid) => {
    expect(create(model, { modelType: 'Parquet' }).error).toBe(isValid ? undefined : 'Schemas.InvalidSchema')
  })
})

const intent = { intentName: utf8('abc.intent'), payloadLocation: 'Itemized', settings: ['AppendOnly'] } as const
const group = { intentGroupName: utf8('abc.group'), intentIds: [1, 2] }
const update = { intentGroupId: 16_001, intentIds: [3, 4, 5] }
const everything = { ...intent, ...group, ...update, ...schema(), creatorKey: bob.id, updaterKey: bob.id, maxSize: 1 }

describe('the council', () => {
  beforeEach(() =>
    chain.dispatch(alice.id, chain.tx.Schemas.createIntentGroup({ ...group, intentGroupName: utf8('abc.first') })),
  )

  test.each([
    ['proposeToCreateIntent', 'IntentCreated', { intentId: 16_001, intentName: intent.intentName }],
    [
      'proposeToCreateIntentGroup',
      'IntentGroupCreated',
      { intentGroupId: 16_002, intentGroupName: group.intentGroupName },
    ],
    ['proposeToUpdateIntentGroup', 'IntentGroupUpdated', { intentGroupId: 16_001 }],
    ['proposeToCreateSchemaV3', 'SchemaCreated', { schemaId: 16_001 }],
  ] as const)('passes %s by a majority, for the proposer', (name, event, data) => {
    const { proposed, receipt } = passMotion(chain, bob, chain.tx.Schemas[name](everything))
    expect(proposed).toMatchObject({ account: bob.id, threshold: 2 })
    expect(receipt.event(`Schemas.${event}`)).toEqual({ key: bob.id, ...data })
  })

  test('finds a proposal’s faults only when it passes', () => {
    const proposal = chain.tx.Schemas.proposeToCreateIntent({ ...intent, intentName: utf8('abc.first') })
    expect(passMotion(chain, bob, proposal).receipt.event('Council.Executed').result).toBe('Schemas.NameAlreadyExists')
  })

  test.each([
    'createIntentViaGovernance',
    'createIntentGroupViaGovernance',
    'updateIntentGroupViaGovernance',
    'createSchemaViaGovernanceV3',
  ] as const)('or root alone can call %s', (name) => {
    const errorFrom = (origin) => chain.fork().dispatch(origin, chain.tx.Schemas[name](everything)).error
    expect([alice.id, byCouncil(2, 4), byCouncil(3, 4), ROOT].map(errorFrom)).toEqual([
      'BadOrigin',
      'BadOrigin',
      undefined,
      undefined,
    ])
  })
})
