import { xxhashAsHex } from '@polkadot/util-crypto'
import { createChain, frequencyV2 } from '../../../../..'
import { textOf, utf8 } from '../../../../../core'
import { type FrequencyV2, newFrequencyV2 } from '../../../../support/frequency-v2'

const intent = { intentId: 5, name: 'abc.notes', payloadLocation: 'Itemized', settings: ['AppendOnly'] } as const
const schema = (schemaId: number, status = 'Active') => ({
  schemaId,
  intentId: 5,
  modelType: 'AvroBinary',
  model: 'any text',
  status,
})
const group = { intentGroupId: 9, name: 'abc.all', intentIds: [5] }

const startWith = (Schemas) =>
  createChain(frequencyV2, { genesis: { Schemas: { initialIntents: [intent], initialSchemas: [], ...Schemas } } })

const entities = (chain: FrequencyV2, query: string) => {
  const found = chain.apis.SchemasRuntimeApi.getRegisteredEntitiesByName({ name: utf8(query) })
  return found && Object.fromEntries(found.map(({ name, entityId }) => [textOf(name), entityId]))
}

describe('a chain with schemas of each status', () => {
  let chain: FrequencyV2
  let api: FrequencyV2['apis']['SchemasRuntimeApi']
  beforeAll(async () => {
    const initialSchemas = [schema(300), schema(1, 'Deprecated'), schema(2, 'Unsupported'), schema(40)]
    chain = await startWith({ initialSchemas, initialIntentGroups: [group], initialIntentIdentifierMax: 7 })
    api = chain.apis.SchemasRuntimeApi
  })

  test('counts on from the ids that genesis sets aside', () => {
    const { CurrentIntentIdentifierMaximum, CurrentIntentGroupIdentifierMaximum, CurrentSchemaIdentifierMaximum } =
      chain.query.Schemas
    expect([
      CurrentIntentIdentifierMaximum(),
      CurrentIntentGroupIdentifierMaximum(),
      CurrentSchemaIdentifierMaximum(),
    ]).toEqual([7, 16_000, 16_000])
  })

  test('gives a schema in the old form and in the new', async () => {
    const old = {
      schemaId: 1,
      model: utf8('any text'),
      modelType: 'AvroBinary',
      payloadLocation: 'Itemized',
      settings: ['AppendOnly'],
    }
    expect(api.getBySchemaId({ schemaId: 1 })).toEqual(old)
    expect(chain.apis.MessagesRuntimeApi.getSchemaById({ schemaId: 1 })).toEqual(old)
    expect(api.getSchemaById({ schemaId: 1 })).toEqual({ ...old, intentId: 5, status: 'Deprecated' })
    expect(await chain.rpc('schemas_getBySchemaId', 1)).toEqual({
      schema_id: 1,
      model: 'any text',
      model_type: 'AvroBinary',
      payload_location: 'Itemized',
      settings: ['AppendOnly'],
    })
    expect([api.getBySchemaId({ schemaId: 5 }), api.getSchemaById({ schemaId: 5 })]).toEqual([undefined, undefined])
  })

  test('lists an intent’s supported schemas by id, if asked', () => {
    const bare = { intentId: 5, payloadLocation: 'Itemized', settings: ['AppendOnly'] }
    expect(api.getIntentById({ intentId: 5, includeSchemas: false })).toEqual(bare)
    expect(api.getIntentById({ intentId: 5, includeSchemas: true })).toEqual({ ...bare, schemaIds: [1, 40, 300] })
    expect(api.getIntentById({ intentId: 1, includeSchemas: true })).toBeUndefined()
  })

  test('gives a group by its id', () => {
    expect(api.getIntentGroupById({ intentGroupId: 9 })).toEqual({ intentGroupId: 9, intentIds: [5] })
    expect(api.getIntentGroupById({ intentGroupId: 5 })).toBeUndefined()
  })

  test('finds what has a name or a namespace', () => {
    const notes = { 'abc.notes': { type: 'Intent', value: 5 } }
    expect(entities(chain, ' ABC.Notes')).toEqual(notes)
    expect(entities(chain, 'abc')).toEqual({ ...notes, 'abc.all': { type: 'IntentGroup', value: 9 } })
    for (const query of ['abc.other', 'xyz', 'abc.', 'a', 'abc'.padEnd(33)])
      expect(entities(chain, query)).toBeUndefined()
  })

  test('numbers all of an intent’s schemas as versions, in the order of their keys', () => {
    const hashed = (id: number) => xxhashAsHex(Uint8Array.of(id & 0xff, id >> 8), 64)
    const ids = [1, 2, 40, 300].sort((left, right) => (hashed(left) < hashed(right) ? -1 : 1))
    const versions = ids.map((schemaId, index) => ({
      schemaName: utf8('abc.notes'),
      schemaVersion: index + 1,
      schemaId,
    }))
    const versionsOf = (name: string) => api.getSchemaVersionsByName({ schemaName: utf8(name) })
    expect(['abc.notes', 'abc', 'abc.all', 'abc.none'].map(versionsOf)).toEqual([versions, versions, [], undefined])
  })

  test('no longer has the other RPC methods of schemas', async () => {
    const { methods } = (await chain.rpc('rpc_methods')) as { methods: string[] }
    expect(methods.filter((name) => name.startsWith('schemas_'))).toEqual(['schemas_getBySchemaId'])
  })
})

test.each([
  [
    { initialIntents: [{ ...intent, name: 'notes' }] },
    'intent 5 ("notes") is refused with Schemas.InvalidSchemaNameStructure',
  ],
  [{ initialIntents: [{ ...intent, name: 'abc.'.padEnd(33, 'a') }] }, 'has a name of more than 32 bytes'],
  [{ initialIntents: [{ ...intent, settings: Array(3).fill('AppendOnly') }] }, 'has more than 2 settings'],
  [{ initialSchemas: [{ ...schema(3), intentId: 6 }] }, 'schema 3 is refused with Schemas.InvalidIntentId'],
  [{ initialSchemas: [{ ...schema(3), model: 'a'.repeat(65_501) }] }, 'has a model of more than 65500 bytes'],
  [
    { initialIntentGroups: [{ ...group, intentIds: [4] }] },
    'group 9 ("abc.all") is refused with Schemas.InvalidIntentId',
  ],
  [{ initialIntentGroups: [{ ...group, intentIds: Array(11).fill(5) }] }, 'Schemas.TooManyIntentsInGroup'],
])('genesis names its fault %#', (config, message) => expect(startWith(config)).rejects.toThrow(message))

describe('the development chain', () => {
  let chain: FrequencyV2
  beforeAll(async () => void (chain = await newFrequencyV2()))
  const idsIn = (namespace: string) =>
    Object.fromEntries(
      Object.entries(entities(chain, namespace)!).map(([name, { value }]) => [name.split('.')[1], value]),
    )

  test('has the release’s names, two of them for intent 21', () => {
    expect(idsIn('dsnp')).toEqual({
      'tombstone-1': 1,
      'broadcast-1': 2,
      'reply-1': 3,
      reaction: 4,
      'update-1': 5,
      profile: 6,
      'public-key-key-agreement': 7,
      'public-follows': 8,
      'private-follows': 9,
      'private-connections': 10,
      'user-attribute-set-1': 11,
      'dsnp-content-attribute-set': 12,
      'ext-content-attribute-set': 13,
      'public-key-assertion-method': 14,
      'profile-resources': 15,
      tombstone: 16,
      broadcast: 17,
      reply: 18,
      update: 19,
      'user-attribute-set': 20,
    })
    expect(idsIn('ics')).toEqual({
      'public-key-key-agreement': 21,
      'context-group-acl': 22,
      'context-group-metadata': 23,
    })
    expect(idsIn('frequency')).toEqual({ 'default-token-address': 21 })
  })

  test('has one schema for each intent, with the same id', () => {
    const OFF_IPFS = {
      7: 'Itemized AppendOnly SignatureRequired',
      8: 'Paginated',
      9: 'Paginated',
      10: 'Paginated',
      14: 'Itemized SignatureRequired',
      15: 'Itemized',
      21: 'Itemized AppendOnly SignatureRequired',
      22: 'Itemized SignatureRequired',
      23: 'Paginated SignatureRequired',
    }
    const api = chain.apis.SchemasRuntimeApi
    for (let id = 1; id <= 23; id++) {
      const { payloadLocation, settings, modelType, status } = api.getSchemaById({ schemaId: id })!
      expect([payloadLocation, ...settings].join(' ')).toBe(OFF_IPFS[id] ?? 'IPFS')
      expect([modelType, status]).toEqual([id in OFF_IPFS ? 'AvroBinary' : 'Parquet', 'Active'])
      expect(api.getIntentById({ intentId: id, includeSchemas: true })!.schemaIds).toEqual([id])
    }
    expect(api.getSchemaById({ schemaId: 24 })).toBeUndefined()
  })
})
