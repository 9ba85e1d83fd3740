import { bob, ROOT } from '../../../..'
import { utf8 } from '../../../../core'
import { type Frequency, names, newFrequency } from '../../../support'
import { createSchema, schemaArgs } from '../../../support/schemas'

let chain: Frequency
beforeEach(async () => void (chain = await newFrequency()))

const create = (name: string) => chain.dispatch(bob.id, chain.tx.Schemas.createSchemaV3(schemaArgs({ name })))
const giveName = (schemaId, name) =>
  chain.dispatch(ROOT, chain.tx.Schemas.createSchemaNameViaGovernance({ schemaId, schemaName: utf8(name) }))
const idsOf = (namespace, descriptor) => chain.query.Schemas.SchemaNameToIds(utf8(namespace), utf8(descriptor)).ids

test('a name is trimmed and put in lower case, and anybody adds a version to it', () => {
  const first = createSchema(chain, { name: 'orchard.apple' })
  const receipt = create('\v\t Orchard.APPLE\r\n')
  expect(names(receipt)).toEqual(['Schemas.SchemaCreated', 'Schemas.SchemaNameCreated'])
  expect(receipt.event('Schemas.SchemaNameCreated')).toEqual({ schemaId: first + 1, name: utf8('orchard.apple') })
  expect(idsOf('orchard', 'apple')).toEqual([first, first + 1])
  expect(chain.query.Schemas.SchemaInfos(first)?.hasName).toBe(true)
})

test.each(['abc.d', 'a-c.d--e', `${'n'.repeat(30)}.d`, `abc.${'d'.repeat(28)}`])('%j is a name', (name) => {
  expect(create(name).error).toBeUndefined()
})

test.each([
  ['abc.äpple', 'NameEncoding'],
  ['\u00a0abc.d', 'NameEncoding'],
  ['abc.d2', 'NameCharacters'],
  ['abc_d', 'NameCharacters'],
  ['abc. d', 'NameCharacters'],
  ['abc.d\x1f', 'NameCharacters'],
  ['', 'NameStructure'],
  ['abc', 'NameStructure'],
  ['a.b.c', 'NameStructure'],
  ['-abc.d', 'NameStructure'],
  ['abc-.', 'NameStructure'],
  ['abc.-d', 'NameStructure'],
  ['abc.d-', 'NameStructure'],
  ['.', 'NamespaceLength'],
  ['a-.d', 'NamespaceLength'],
  [`${'n'.repeat(31)}.`, 'NamespaceLength'],
  ['abc.', 'DescriptorLength'],
])('%j fails with InvalidSchema%s', (name, error) => {
  expect(create(name).error).toBe(`Schemas.InvalidSchema${error}`)
})

test('a name has at most 254 versions, and a refused one uses no id', () => {
  const ids = Array.from({ length: 253 }, (_, index) => 1000 + index)
  chain.edit(({ storage }) => storage.Schemas.SchemaNameToIds.set(utf8('abc'), utf8('d'), { ids }))
  expect(createSchema(chain, { name: 'abc.d' })).toBe(16_001)
  expect(create('abc.d').error).toBe('Schemas.ExceedsMaxNumberOfVersions')
  expect(giveName(7, 'abc.d').error).toBe('Schemas.ExceedsMaxNumberOfVersions')
  expect(createSchema(chain)).toBe(16_002)
})

test('governance names an unnamed schema, as often as it likes but once with each name', () => {
  const id = createSchema(chain)
  expect(giveName(id, 'Abc.One').event('Schemas.SchemaNameCreated')).toEqual({ schemaId: id, name: utf8('abc.one') })
  expect(chain.query.Schemas.SchemaInfos(id)?.hasName).toBe(false)
  expect(giveName(id, 'abc.one').error).toBe('Schemas.SchemaIdAlreadyExists')
  expect(giveName(id, 'abc.two').error).toBeUndefined()
  expect([idsOf('abc', 'one'), idsOf('abc', 'two')]).toEqual([[id], [id]])
})

test.each([
  [500, 'Schemas.SchemaIdDoesNotExist'],
  [1, 'Schemas.SchemaIdAlreadyHasName'],
  [7, 'Schemas.InvalidSchemaNameStructure'],
])('naming schema %d badly fails with %s, also when it is proposed', (schemaId, error) => {
  expect(giveName(schemaId, 'abc').error).toBe(error)
  expect(
    chain.submit(bob, chain.tx.Schemas.proposeToCreateSchemaName({ schemaId, schemaName: utf8('abc') })).error,
  ).toBe(error)
})
