import { bob, NONE, ROOT } from '../../../..'
import { textOf, utf8 } from '../../../../core'
import { type Frequency, names, newFrequency } from '../../../support'
import { AVRO_MODEL, createSchema, schemaArgs, type SchemaOptions } from '../../../support/schemas'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const create = (options?: SchemaOptions) => chain.dispatch(bob.id, chain.tx.Schemas.createSchemaV3(schemaArgs(options)))
const setLimit = (maxSize) => chain.tx.Schemas.setMaxSchemaModelBytes({ maxSize })
const sized = (bytes) => `{"a":"${'x'.repeat(bytes - 8)}"}`

test('anybody creates a schema, and ids count up from 16001', () => {
  const receipt = chain.submit(bob, chain.tx.Schemas.createSchemaV3(schemaArgs({ payloadLocation: 'IPFS' })))
  expect(receipt.event('Schemas.SchemaCreated')).toEqual({ key: bob.id, schemaId: 16_001 })
  expect(names(receipt)).not.toContain('Schemas.SchemaNameCreated')
  expect(chain.query.Schemas.SchemaInfos(16_001)).toEqual({
    modelType: 'AvroBinary',
    payloadLocation: 'IPFS',
    settings: 0,
    hasName: false,
  })
  expect(textOf(chain.query.Schemas.SchemaPayloads(16_001)!)).toBe(AVRO_MODEL)
  expect(createSchema(chain, { modelType: 'Parquet' })).toBe(16_002)
})

test('the deprecated calls still create schemas', () => {
  const { schemaName, settings, ...plain } = schemaArgs({ payloadLocation: 'Itemized' })
  expect(chain.submit(bob, chain.tx.Schemas.createSchema(plain)).error).toBeUndefined()
  expect(
    chain.submit(bob, chain.tx.Schemas.createSchemaV2({ ...plain, settings: ['AppendOnly'] })).error,
  ).toBeUndefined()
  expect([16_001, 16_002].map((id) => chain.query.Schemas.SchemaInfos(id)?.settings)).toEqual([0, 1])
})

test.each([
  'createSchema',
  'createSchemaV2',
  'createSchemaV3',
  'proposeToCreateSchema',
  'proposeToCreateSchemaV2',
] as const)('%s needs a signer', (name) => {
  for (const origin of [ROOT, NONE])
    expect(chain.dispatch(origin, chain.tx.Schemas[name](schemaArgs())).error).toBe('BadOrigin')
})

test.each([
  ['OnChain', 'Schemas.InvalidSetting', 'Schemas.InvalidSetting'],
  ['IPFS', 'Schemas.InvalidSetting', 'Schemas.InvalidSetting'],
  ['Itemized', undefined, undefined],
  ['Paginated', 'Schemas.InvalidSetting', undefined],
] as const)('the location %s decides which settings are allowed', (payloadLocation, appendOnly, signatureRequired) => {
  expect(create({ payloadLocation, settings: ['AppendOnly'] }).error).toBe(appendOnly)
  expect(create({ payloadLocation, settings: ['SignatureRequired'] }).error).toBe(signatureRequired)
})

test('settings are a set, whatever their order and repeats', () => {
  const stored = (...settings) =>
    chain.query.Schemas.SchemaInfos(createSchema(chain, { payloadLocation: 'Itemized', settings }))?.settings
  expect(stored('SignatureRequired', 'AppendOnly')).toBe(3)
  expect(stored('SignatureRequired', 'SignatureRequired')).toBe(2)
})

test('a call cannot carry more than its types allow', () => {
  expect(() => create({ settings: ['AppendOnly', 'AppendOnly', 'AppendOnly'] })).toThrow('limit of 2')
  expect(() => create({ name: `abc.${'d'.repeat(29)}` })).toThrow('limit of 32')
  expect(() => create({ model: sized(65_501) })).toThrow('limit of 65500')
})

test('a model has from 8 to 1024 bytes at genesis', () => {
  expect(create({ model: '{"a":1}' }).error).toBe('Schemas.LessThanMinSchemaModelBytes')
  expect(create({ model: sized(8) }).error).toBeUndefined()
  expect(create({ model: sized(1024) }).error).toBeUndefined()
  expect(create({ model: sized(1025) }).error).toBe('Schemas.ExceedsMaxSchemaModelBytes')
})

test('only root sets the size limit, up to the bound', () => {
  expect(chain.submit(bob, setLimit(2000)).error).toBe('BadOrigin')
  expect(chain.dispatch(ROOT, setLimit(65_501)).error).toBe('Schemas.ExceedsMaxSchemaModelBytes')
  expect(chain.dispatch(ROOT, setLimit(65_500)).event('Schemas.SchemaMaxSizeChanged')).toEqual({ maxSize: 65_500 })
  expect(create({ model: sized(65_500) }).error).toBeUndefined()
})

test('the model is checked first, then its size, the settings and the name', () => {
  const bad = { settings: ['AppendOnly'], name: '?' } as const
  expect(create({ ...bad, model: '{' }).error).toBe('Schemas.InvalidSchema')
  expect(create({ ...bad, model: '{}' }).error).toBe('Schemas.LessThanMinSchemaModelBytes')
  expect(create(bad).error).toBe('Schemas.InvalidSetting')
  expect(create({ name: '?' }).error).toBe('Schemas.InvalidSchemaNameCharacters')
  expect(chain.query.Schemas.CurrentSchemaIdentifierMaximum()).toBe(16_000)
})

test('ids go past MaxSchemaRegistrations, and end at 65535', () => {
  chain.edit(({ storage }) => storage.Schemas.CurrentSchemaIdentifierMaximum.set(65_534))
  expect(chain.constants.Schemas.MaxSchemaRegistrations).toBe(65_000)
  expect(createSchema(chain)).toBe(65_535)
  expect(create().error).toBe('Schemas.SchemaCountOverflow')
})

test('other pallets take every id up to the latest as valid, but find only real schemas', () => {
  const id = createSchema(chain, { payloadLocation: 'Paginated', settings: ['SignatureRequired'] })
  chain.edit(({ pallets: { Schemas } }) => {
    expect([[], [0, 500, id], [1, id + 1]].map(Schemas.ids.areAllValid)).toEqual([true, true, false])
    const info = {
      schemaId: id,
      modelType: 'AvroBinary',
      payloadLocation: 'Paginated',
      settings: ['SignatureRequired'],
    }
    expect(Schemas.lookup.infoOf(id)).toEqual(info)
    expect(Schemas.lookup.get(id)).toEqual({ ...info, model: utf8(AVRO_MODEL) })
    expect([Schemas.lookup.get(500), Schemas.lookup.infoOf(500)]).toEqual([undefined, undefined])
  })
})
