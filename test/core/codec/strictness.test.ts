import {
  array,
  atIndex,
  bool,
  boundedBytes,
  boundedVec,
  btreeMap,
  byteArray,
  bytes,
  compact,
  decode,
  deferred,
  encode,
  enumeration,
  fromHex,
  hexBytes,
  i64,
  i8,
  MAX_DEPTH,
  newtype,
  option,
  scoped,
  struct,
  text,
  toHex,
  tuple,
  type Type,
  u128,
  u16,
  u32,
  u64,
  u8,
  unit,
  variants,
  vec,
} from '../../../core'

const Colour = enumeration('Colour', ['Red', 'Green', 'Blue'])

test.each<[string, Type, string, string]>([
  ['a boolean of 2', bool, '0x02', '2 is not a boolean'],
  ['an option tag of 2', option(u8), '0x0200', '2 is not an option tag'],
  ['an unknown variant', Colour, '0x03', 'Colour has no variant with the index 3'],
  ['text that is not UTF-8', text, '0x04ff', 'not UTF-8'],
  ['63 in two bytes', compact(u32), '0xfd00', 'canonical'],
  ['16383 in four bytes', compact(u32), '0xfeff0000', 'canonical'],
  ['2^30 - 1 in five bytes', compact(u32), '0x03ffffff3f', 'canonical'],
  ['a compact that ends in a zero', compact(u64), '0x07ffffffff00', 'canonical'],
  ['a padded length', bytes, '0x0100', 'canonical'],
  ['256 as a compact u8', compact(u8), '0x0104', 'out of range for u8'],
  ['2^32 as a compact u32', compact(u32), '0x070000000001', 'out of range for u32'],
  ['the largest compact', compact(u128), `0x${'ff'.repeat(68)}`, 'out of range for u128'],
  ['four billion bytes that are not there', bytes, '0x03ffffffff00', 'truncated'],
  ['four billion letters that are not there', text, '0x03ffffffff00', 'truncated'],
  ['four billion items of no size', vec(unit), '0x03ffffffff', 'truncated'],
  ['a length of 536 bits', vec(u64), `0x${'ff'.repeat(68)}`, 'truncated'],
  ['a list over its bound', boundedVec(u8, 1), '0x080102', 'over the limit of 1'],
  ['bytes over their bound', boundedBytes(1), '0x080102', 'over the limit of 1'],
])('decoding refuses %s', (_, type, hex, message) => {
  expect(() => decode(type, fromHex(hex))).toThrow(message)
})

test('decoding refuses hex in place of bytes', () => {
  expect(() => decode(byteArray(4), '0x01' as never)).toThrow('expected a Uint8Array')
})

test.each<[string, Type, unknown, string]>([
  ['256 as a u8', u8, 256, 'out of range'],
  ['-129 as an i8', i8, -129, 'out of range'],
  ['2^63 as an i64', i64, 2n ** 63n, 'out of range'],
  ['-1 as a u128', u128, -1n, 'out of range'],
  ['2^32 as a compact u32', compact(u32), 2 ** 32, 'out of range'],
  ['a fraction', u32, 1.5, 'a whole number'],
  ['NaN', u32, NaN, 'a whole number'],
  ['a number for a bigint', u64, 1, 'a bigint'],
  ['1 as a boolean', bool, 1, 'a boolean'],
  ['hex for bytes', bytes, '0x01', 'a Uint8Array'],
  ['a short id', byteArray(2), '0x01', '2 bytes'],
  ['an id that is not hex', byteArray(2), '0x01zz', 'hex digits'],
  ['half of a surrogate pair', text, 'a\ud83d', 'surrogate'],
  ['a short array', array(u8, 2), [1], 'expected 2 items'],
  ['a long tuple', tuple(u8, u8), [1, 2, 3], 'expected 2 items'],
  ['a list over its bound', boundedVec(u8, 1), [1, 2], 'over the limit'],
  ['bytes over their bound', boundedBytes(1), new Uint8Array(2), 'over the limit'],
  ['an unknown variant', Colour, 'Pink', 'a variant of Colour'],
  ['an object for a map', btreeMap(u8, u8), {}, 'a Map'],
  ['a runtime’s type without the runtime', scoped('RuntimeCall'), {}, 'depends on the runtime'],
])('encoding refuses %s', (_, type, value, message) => {
  expect(() => encode(type, value)).toThrow(message)
})

test('an error says where in the value the fault is, and leaves nothing behind', () => {
  const type = struct('S', { items: vec(variants('E', { Some: { flag: bool } })) })
  expect(() => decode(type, fromHex('0x0800010002'))).toThrow('items.1.Some.flag: 2 is not a boolean')
  expect(() => encode(type, { items: [{ type: 'Some', value: {} as never }] })).toThrow('items.0.Some.flag: expected')
  expect(toHex(encode(u16, 1))).toBe('0x0100')
})

test('a byte-order mark is part of a text', () => {
  expect(decode(text, fromHex('0x10efbbbf61'))).toBe('\ufeffa')
})

describe('nesting', () => {
  const Nest: Type = variants('Nest', { End: null, In: deferred(() => Nest) })
  const nested = (depth: number) => new Uint8Array(depth + 1).fill(1, 0, depth)

  test('may go as deep as the limit', () => {
    expect(encode(Nest, decode(Nest, nested(MAX_DEPTH)))).toEqual(nested(MAX_DEPTH))
  })

  test.each([MAX_DEPTH + 1, 1_000_000])('of %d levels is refused', (depth) => {
    expect(() => decode(Nest, nested(depth))).toThrow('deeper than 256')
  })

  test('without end is refused when encoding', () => {
    const loop = { type: 'In', value: {} }
    loop.value = loop
    expect(() => encode(Nest, loop)).toThrow('deeper than 256')
  })

  test('does not add up between neighbours', () => {
    const wide = Array.from({ length: 1000 }, () => [[1]])
    expect(decode(vec(vec(vec(u8))), encode(vec(vec(vec(u8))), wide))).toEqual(wide)
  })
})

test.each<[string, Type<string | number>, (string | number)[]]>([
  ['numbers by size', u16, [2, 10, 256]],
  ['an enum by its indices', Colour, ['Red', 'Green', 'Blue']],
  ['text by its UTF-8', text, ['aa', 'b', '\uffff', '😀']],
  ['bytes without regard to their length', hexBytes, ['0x', '0x0102', '0x02']],
  ['hex without regard to its case', byteArray(1), ['0x0a', '0x0B']],
])('a map orders %s', (_, key, keys) => {
  const map = new Map(keys.toReversed().map((key) => [key, undefined]))
  expect(encode(btreeMap(key, unit), map)).toEqual(encode(vec(key), keys))
})

test('variants count on from a fixed index', () => {
  expect(toHex(encode(variants('E', { A: atIndex(7, null), B: u8 }), { type: 'B', value: 1 }))).toBe('0x0801')
})

test.each<[string, () => Type, string]>([
  ['an option of an option', () => option(option(u8)), 'ambiguous'],
  ['an option of a wrapped option', () => option(newtype('N', option(u8))), 'ambiguous'],
  ['an option of a unit', () => option(unit), 'ambiguous'],
  ['a signed compact', () => compact(i8), 'unsigned'],
  ['two variants at one index', () => variants('E', { A: null, B: atIndex(0, null) }), 'the same index'],
  ['a variant past 255', () => variants('E', { A: atIndex(256, null) }), 'from 0 to 255'],
])('%s cannot be defined', (_, define, message) => {
  expect(define).toThrow(message)
})
