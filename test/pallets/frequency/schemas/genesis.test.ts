import { createChain, frequencyV1 } from '../../../..'
import { textOf, utf8 } from '../../../../core'
import { type Frequency, newFrequency } from '../../../support'
import { createSchema } from '../../../support/schemas'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const schema = {
  model: 'any text',
  modelType: 'AvroBinary',
  payloadLocation: 'OnChain',
  name: '',
  settings: [],
} as const
const startWith = (Schemas) => createChain(frequencyV1, { genesis: { Schemas } })
const byId = (schemaId) => chain.apis.SchemasRuntimeApi.getBySchemaId({ schemaId })!

test('the development chain has DSNP’s names, with their ids', () => {
  const ids = chain.query.Schemas.SchemaNameToIds.entries(utf8('dsnp')).map(([[, descriptor], { ids }]) => [
    textOf(descriptor),
    ids,
  ])
  expect(Object.fromEntries(ids)).toEqual({
    tombstone: [1, 16],
    broadcast: [2, 17],
    reply: [3, 18],
    reaction: [4],
    profile: [5],
    update: [6, 19],
    'user-attribute-set': [11],
    'dsnp-content-attribute-set': [12],
    'ext-content-attribute-set': [13],
    'public-key-assertion-method': [14],
    'profile-resources': [15],
  })
  expect(chain.query.Schemas.SchemaInfos.entries()).toHaveLength(19)
})

test.each(
  Object.entries({
    1: 469,
    2: 412,
    3: 497,
    4: 521,
    5: 640,
    6: 412,
    11: 632,
    12: 665,
    13: 759,
    16: 465,
    17: 408,
    18: 493,
    19: 632,
  }),
)('schema %s is a valid Parquet model of %d bytes on IPFS', (id, length) => {
  const { model, ...info } = byId(Number(id))
  expect(info).toMatchObject({ modelType: 'Parquet', payloadLocation: 'IPFS', settings: [] })
  expect(model).toHaveLength(length)
  expect(createSchema(chain, { modelType: 'Parquet', model })).toBe(16_001)
})

test.each([
  [7, 'PublicKey', 'Itemized', ['AppendOnly', 'SignatureRequired']],
  [8, 'UserPublicFollowsChunk', 'Paginated', []],
  [9, 'UserPrivateFollowsChunk', 'Paginated', []],
  [10, 'UserPrivateConnectionsChunk', 'Paginated', []],
  [14, 'PublicKey', 'Itemized', ['SignatureRequired']],
  [15, 'ProfileResource', 'Itemized', []],
])('schema %d is the Avro record %s, %s', async (id, name, payloadLocation, settings) => {
  const { model, ...info } = byId(id)
  expect(info).toMatchObject({ modelType: 'AvroBinary', payloadLocation, settings })
  expect(JSON.parse(textOf(model)!)).toMatchObject({ name, namespace: 'org.dsnp' })
  expect(await chain.rpc('schemas_checkSchemaValidity', [...model])).toBe(true)
})

test('a chain’s own schemas count from 1, and their models and settings are not checked', async () => {
  chain = await startWith({
    initialSchemas: [{ ...schema, settings: ['AppendOnly'] }],
    initialSchemaIdentifierMax: 40,
    initialMaxSchemaModelSize: 99,
  })
  expect(byId(1)).toMatchObject({ model: utf8('any text'), settings: ['AppendOnly'] })
  expect(chain.query.Schemas.GovernanceSchemaModelMaxBytes()).toBe(99)
  expect(createSchema(chain)).toBe(41)
})

test.each([
  [{ name: 'abc' }, 'schema 2 ("abc") is refused with Schemas.InvalidSchemaNameStructure'],
  [{ name: 'abc.d'.padEnd(33) }, 'a name of more than 32 bytes'],
  [{ model: 'x'.repeat(65_501) }, 'a model of more than 65500 bytes'],
  [{ settings: ['AppendOnly', 'AppendOnly', 'AppendOnly'] }, 'more than 2 settings'],
])('a bad genesis schema is named in the error (%#)', async (fault, message) => {
  await expect(startWith({ initialSchemas: [schema, { ...schema, ...fault }] })).rejects.toThrow(message)
})
