import { isValidModel } from '../../../../pallets/frequency/schemas/models'

/** Each character is one byte, so that a test can spell bytes that are not UTF-8. */
const isAvro = (model: string) => isValidModel('AvroBinary', Buffer.from(model, 'latin1'))
const isParquet = (model: string) => isValidModel('Parquet', Buffer.from(model, 'latin1'))
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

const READABLE = [
  '"\\ud83d\\ude00"',
  '"\xc3\xa4\x7f"',
  '"\\u0000\\"]}\\\\"',
  '-0',
  '1E+308',
  '1.7976931348623157e308',
  '0e99999999999',
  '1e-99999999999',
  '0.01e310',
  `1${'0'.repeat(308)}`,
  'null',
]
const ONLY_SKIPPABLE = [
  '"\\ud83d"',
  '"\\ude00\\ud83d"',
  '"\\ud83d\\n"',
  '"\xff"',
  '"\xed\xa0\x80"',
  '{"\xff":1}',
  '1e309',
  '-1.8e308',
  '1e99999999999',
  `1${'0'.repeat(309)}`,
]
const MALFORMED = ['01', '1.', '+1', 'NaN', '[1,]', '"\t"', '"\\x41"', "'a'", '/**/1', '\xa01', '']

describe('an Avro model', () => {
  test('is any JSON object, and nothing else', () => {
    expect(['{}', ' \t\r\n{"a":1,"a":2}\n'].map(isAvro)).toEqual([true, true])
    expect(['', 'null', '"string"', '["null"]', '12', '{}{}', '{}\0', '\xef\xbb\xbf{}'].filter(isAvro)).toEqual([])
  })

  test.each(READABLE)('may hold %j', (value) => expect(isAvro(`{"a":${value}}`)).toBe(true))

  test.each([...ONLY_SKIPPABLE, ...MALFORMED])('may not hold %j, even under a key that comes again', (value) => {
    expect(isAvro(`{"a":${value},"a":1}`)).toBe(false)
  })

  test('nests at most 127 levels', () => {
    expect([126, 127, 30_000].map((depth) => isAvro(`{"a":${nested(depth)}}`))).toEqual([true, false, false])
  })
})

describe('a Parquet model', () => {
  const FIELDS = { name: '"n"', column_type: '"STRING"', compression: '"GZIP"', bloom_filter: 'true' }
  function withFields(fields: Record<string, string | undefined>, more = '') {
    const pairs = Object.entries({ ...FIELDS, ...fields }).filter(([, value]) => value !== undefined)
    return isParquet(`[{${pairs.map(([key, value]) => `"${key}":${value}`).join()}${more}}]`)
  }
  const integer = (more) => `{"INTEGER":{"sign":true,"bit_width":${more}}}`

  test('is a list of columns, each an object or its four values in order', () => {
    expect(['[]', '[["n","UUID","LZO",false]]'].map(isParquet)).toEqual([true, true])
    expect(
      ['{}', '[null]', '[["n","UUID","LZO"]]', '[["n","UUID","LZO",false,1]]', '[["n","LZO","UUID",false]]'].filter(
        isParquet,
      ),
    ).toEqual([])
  })

  test.each(Object.entries(FIELDS))('needs %s, exactly once', (key, value) => {
    expect([
      withFields({}),
      withFields({ [key]: undefined }),
      withFields({ [key]: 'null' }),
      withFields({}, `,"${key}":${value}`),
    ]).toEqual([true, false, false, false])
  })

  test('reads the keys and the name as strings', () => {
    expect(withFields({ name: undefined, 'n\\u0061me': '"n"' })).toBe(true)
    expect([withFields({ '\xff': '1' }), withFields({ name: '"\\ud83d"' })]).toEqual([false, false])
  })

  test.each(ONLY_SKIPPABLE)('skips %j under an unknown key, but not inside a column’s type', (value) => {
    expect(withFields({ other: value })).toBe(true)
    expect(withFields({ column_type: integer(`8,"other":${value}`) })).toBe(false)
  })

  test('limits nesting only inside a column’s type', () => {
    expect(withFields({ other: nested(30_000) })).toBe(true)
    expect([123, 124].map((depth) => withFields({ column_type: integer(`8,"other":${nested(depth)}`) }))).toEqual([
      true,
      false,
    ])
  })

  test.each([
    ...'BOOLEAN INT32 INT64 FLOAT DOUBLE BYTE_ARRAY FIXED_LEN_BYTE_ARRAY STRING UUID DATE INTERVAL'
      .split(' ')
      .map((name) => `"${name}"`),
    '{"DATE":null}',
    integer(0),
    integer(255),
    '{"DECIMAL":{"scale":2,"precision":1}}',
    '{"DECIMAL":[2,9]}',
    '{"TIME":{"is_adjusted_to_utc":true,"unit":"MILLIS"}}',
    '{"TIMESTAMP":[false,{"NANOS":null}]}',
  ])('takes the type %s', (type) => expect(withFields({ column_type: type })).toBe(true))

  test.each([
    '"string"',
    '"INT96"',
    '"INTEGER"',
    '{}',
    '["DATE"]',
    '{"DATE":{}}',
    '{"DATE":null,"DATE":null}',
    '{"constructor":null}',
    ...['256', '-1', '-0', '8.0', '1e1', '"8"'].map(integer),
    '{"TIME":[true,"SECONDS"]}',
  ])('refuses the type %s', (type) => expect(withFields({ column_type: type })).toBe(false))

  test('spells compressions as serde renames them', () => {
    const valid = ['UNCOMPRESSED', 'SNAPPY', 'GZIP', 'LZO', 'BROTLI', 'Z_S_T_D', 'LZ4_RAW']
    expect([...valid, 'ZSTD', 'LZ4', 'gzip'].filter((name) => withFields({ compression: `"${name}"` }))).toEqual(valid)
  })
})
