import {
  bool,
  byteArray,
  bytes,
  compact,
  deferred,
  enumeration,
  fromJson,
  option,
  struct,
  toJson,
  tuple,
  type Type,
  u32,
  u64,
  u8,
  variants,
  vec,
  withJson,
} from '../../../core'

const Shape = variants('Shape', { Dot: null, Circle: u8, Box: { sideLength: u64 } })

test('values are written as serde writes them', () => {
  const type = struct('S', { rawData: bytes, maybe: option(u8), shapes: vec(Shape) })
  const shapes = [{ type: 'Dot' }, { type: 'Circle', value: 1 }, { type: 'Box', value: { sideLength: 2n } }] as const
  expect(toJson(type, { rawData: Uint8Array.of(1, 2), shapes })).toEqual({
    raw_data: [1, 2],
    maybe: null,
    shapes: ['Dot', { Circle: 1 }, { Box: { side_length: 2n } }],
  })
})

test('a compact has the JSON form of its integer', () => {
  const type = compact(withJson(u32, { to: String, from: Number }))
  expect(toJson(type, 5)).toBe('5')
  expect(fromJson(type, '5')).toBe(5)
})

test.each<[Type, unknown, unknown]>([
  [u64, 255, 255n],
  [u64, '0xFF', 255n],
  [u64, '18446744073709551615', 2n ** 64n - 1n],
  [bytes, '0x01', Uint8Array.of(1)],
  [byteArray(1), '0xAB', '0xab'],
  [Shape, { Dot: null }, { type: 'Dot' }],
])('what clients write is read (%#)', (type, json, value) => {
  expect(fromJson(type, json)).toEqual(value)
})

test.each<[string, Type, unknown, string]>([
  ['a number that was rounded', u64, 2 ** 53, 'a whole number'],
  ['an empty string for a number', u8, '', 'a whole number'],
  ['a number out of range', u8, '256', 'out of range'],
  ['a byte out of range', bytes, [0, 256], '1: 256 is out of range'],
  ['odd hex', bytes, '0x1', 'an even number'],
  ['a string for a boolean', bool, 'true', 'a boolean'],
  ['a short tuple', tuple(u8, u8), [1], 'expected 2 items'],
  ['a missing field', struct('S', { someField: u8 }), {}, 'some_field: expected'],
  ['an unknown variant', enumeration('E', ['A', 'B']), 'C', 'one of A, B'],
  ['two variants', Shape, { Dot: null, Circle: 1 }, 'one of Dot'],
  ['a value for a variant that has none', Shape, { Dot: 1 }, 'Dot carries no value'],
])('%s is refused', (_, type, json, message) => {
  expect(() => fromJson(type, json)).toThrow(message)
})

test('JSON that is nested too deeply is refused', () => {
  const Tree: Type = vec(deferred(() => Tree))
  const nested = (depth: number) => JSON.parse('['.repeat(depth) + ']'.repeat(depth))
  expect(fromJson(Tree, nested(200))).toEqual(nested(200))
  expect(() => fromJson(Tree, nested(50_000))).toThrow('deeper than 256')
})
