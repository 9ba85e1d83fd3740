import { textOf, toHex, utf8 } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { AVRO_MODEL, createSchema } from '../../../support/schemas'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const check = (model: unknown) => chain.rpc('schemas_checkSchemaValidity', [...utf8(JSON.stringify(model))])
const record = (...fields) => ({ type: 'record', name: 'Note', fields })
const INVALID = {
  code: 3,
  message: expect.stringContaining('Unable to validate schema'),
  data: 'InvalidSchema("Invalid schema")',
}

test('a schema by its id has its model as text', async () => {
  const id = createSchema(chain, { payloadLocation: 'Itemized', settings: ['SignatureRequired', 'AppendOnly'] })
  expect(await chain.rpc('schemas_getBySchemaId', id)).toEqual({
    schema_id: id,
    model: AVRO_MODEL,
    model_type: 'AvroBinary',
    payload_location: 'Itemized',
    settings: ['AppendOnly', 'SignatureRequired'],
  })
  expect(await chain.rpc('schemas_getBySchemaId', id + 1)).toBeNull()
  await expect(chain.rpc('schemas_getBySchemaId', 65_536)).rejects.toMatchObject({ code: -32602 })
})

test('the runtime API encodes settings as their bits, 1 and 2', async () => {
  createSchema(chain, { model: '{"ab":1}', payloadLocation: 'Itemized', settings: ['SignatureRequired', 'AppendOnly'] })
  const model = toHex(utf8('{"ab":1}')).slice(2)
  expect(await chain.rpc('state_call', 'SchemasRuntimeApi_get_by_schema_id', '0x813e')).toBe(
    `0x01813e20${model}0002080102`,
  )
})

test('a stored model that is not UTF-8 has no JSON form', async () => {
  const model = Buffer.from(
    '[{"name":"","column_type":"UUID","compression":"LZO","bloom_filter":true,"x":"\xff"}]',
    'latin1',
  )
  const id = createSchema(chain, { modelType: 'Parquet', model })
  await expect(chain.rpc('schemas_getBySchemaId', id)).rejects.toMatchObject({ code: -32603 })
})

test('the versions of a name count from 1', async () => {
  expect(await chain.rpc('schemas_getVersions', ' DSNP.Reply')).toEqual([
    { schema_name: 'dsnp.reply', schema_version: 1, schema_id: 3 },
    { schema_name: 'dsnp.reply', schema_version: 2, schema_id: 18 },
  ])
})

test('a namespace gives the versions of all its names', () => {
  for (const name of ['abc.one', 'abc.two', 'abcd.one', 'abc.one']) createSchema(chain, { name })
  const versions = chain.apis.SchemasRuntimeApi.getSchemaVersionsByName({ schemaName: utf8('abc') })!
  expect(
    versions
      .map(({ schemaName, schemaVersion, schemaId }) => `${textOf(schemaName)} ${schemaVersion} ${schemaId}`)
      .sort(),
  ).toEqual(['abc.one 1 16001', 'abc.one 2 16004', 'abc.two 1 16002'])
})

test('an unused name has no versions, and a malformed one gives null', async () => {
  for (const name of ['dsnp.unused', 'unused']) expect(await chain.rpc('schemas_getVersions', name)).toEqual([])
  for (const name of ['', 'ab', 'dsnp.', 'dsnp.a.b', 'n'.repeat(31), 'dsnp'.padEnd(33)])
    expect(await chain.rpc('schemas_getVersions', name)).toBeNull()
})

test.each([
  ['a primitive', 'string'],
  ['a union', ['null', { type: 'array', items: 'int' }, { type: 'map', values: 'long' }]],
  ['a record that holds itself', record({ name: 'next', type: ['null', 'Note'] })],
  [
    'an enum and a fixed',
    record(
      { name: 'a', type: { type: 'enum', name: 'E', symbols: ['A'] } },
      { name: 'b', type: { type: 'fixed', name: 'F', size: 4 } },
    ),
  ],
  ['a default of another type', record({ name: 'a', type: ['null', 'string'], default: 'x' })],
  ['odd and repeated field names', record({ name: 'a-b', type: 'int' }, { name: 'a-b', type: 'int' })],
  ['a field with its type’s attributes', record({ name: 'a', type: 'array', items: 'int' })],
])('%s is valid Avro', async (_, model) => {
  expect(await check(model)).toBe(true)
})

test.each([
  ['any object', { a: 1 }],
  ['null', null],
  ['an unknown type', record({ name: 'a', type: 'Other' })],
  ['a type named as a property of objects', 'constructor'],
  ['a record with no name', { type: 'record', fields: [] }],
  ['a record with no fields', { type: 'record', name: 'Note' }],
  ['a field with no name', record({ type: 'int' })],
  ['an array with no items', { type: 'array' }],
  ['a repeated symbol', { type: 'enum', name: 'E', symbols: ['A', 'A'] }],
  ['a union with a type twice', ['int', 'int']],
  ['a union in a union', ['null', ['int']]],
])('%s is not valid Avro', async (_, model) => {
  await expect(check(model)).rejects.toMatchObject(INVALID)
})

test('the check refuses what is not JSON, and ignores the block', async () => {
  for (const bytes of [[], [0x7b], [0x22, 0xff, 0x22]])
    await expect(chain.rpc('schemas_checkSchemaValidity', bytes)).rejects.toMatchObject(INVALID)
  expect(await chain.rpc('schemas_checkSchemaValidity', toHex(utf8(AVRO_MODEL)), `0x${'11'.repeat(32)}`)).toBe(true)
})
