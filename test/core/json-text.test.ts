import fc from 'fast-check'
import { parseJson, stringifyJson } from '../../core'
import { seeded } from '../support/arbitrary'

const LARGE = 2n ** 64n + 1n

test.each<[string, unknown]>([
  ['9007199254740991', 9007199254740991],
  ['9007199254740993', 9007199254740993n],
  [' [\n-9007199254740993]', [-9007199254740993n]],
  ['{"a":18446744073709551617,"b":1.5,"c":1e21}', { a: LARGE, b: 1.5, c: 10n ** 21n }],
  [
    '[1000000000000000001.0,1.5E+18,12345678901234567.5,1e300,2.0]',
    [10n ** 18n + 1n, 15n * 10n ** 17n, Number('12345678901234567.5'), 1e300, 2],
  ],
  ['{"a":1,"a":18446744073709551617}', { a: LARGE }],
  ['",18446744073709551617"', ',18446744073709551617'],
])('integers stay exact in %j', (text, value) => {
  expect(parseJson(text)).toEqual(value)
})

test('a large integer changes nothing else that is read or written', () => {
  const values = fc.jsonValue().filter((value) => !/\d{16}|\de\+[1-3]\d\b/.test(JSON.stringify(value)))
  fc.assert(
    fc.property(values, fc.constantFrom(undefined, 2), (value, indent) => {
      const text = JSON.stringify([0, value], null, indent).replace('0', `${LARGE}`)
      expect(stringifyJson([LARGE, value], indent)).toBe(text)
      expect(parseJson(text)).toEqual([LARGE, JSON.parse(JSON.stringify(value))])
    }),
    seeded(200),
  )
})

test.each(['__proto__', 'isLosslessNumber', 'toJSON', 'toString', '"\n'])(
  'the key %j is data like any other',
  (key) => {
    for (const value of ['true', '{"a":1}']) {
      const text = `[${LARGE},{${JSON.stringify(key)}:${value}}]`
      expect(stringifyJson(parseJson(text))).toBe(text)
    }
  },
)

test('what JSON cannot hold is left out or null, as usual', () => {
  expect(stringifyJson({ a: undefined, b: [undefined, NaN], c: 1n })).toBe('{"b":[null,null],"c":1}')
})

test.each(['', '{', `[${LARGE},]`, `${'['.repeat(100_000)}${LARGE}${']'.repeat(100_000)}`])(
  'bad text is a SyntaxError (%#)',
  (text) => {
    expect(() => parseJson(text)).toThrow(expect.objectContaining({ name: 'SyntaxError' }))
  },
)

test('a long text is read as JSON.parse reads it, and refused where that refuses it', () => {
  const outcome = (parse: (text: string) => unknown, text: string) => {
    try {
      return JSON.stringify(parse(text), (_, value) => (typeof value === 'bigint' ? Number(value) : value))
    } catch (error) {
      return (error as Error).name
    }
  }
  const marks = fc.constantFrom('', ...'"\\,:[]{}0-.e\n')
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary-ascii' }), fc.nat(), marks, fc.nat(1), (json, at, mark, dropped) => {
      const place = at % (json.length + 1)
      const text = json.slice(0, place) + mark + json.slice(place + dropped) + ' '.repeat(5000)
      expect(outcome(parseJson, text)).toBe(outcome(JSON.parse, text))
    }),
    seeded(2000),
  )
})

test.each([
  ['{\n  "a": 1,\n  "b" 2\n}', 'line 3, column 7: expected ":", found "2"'],
  ['[1,\r\n2,\r\n]', 'line 3, column 1: expected a value, found "]"'],
  ['[1,\r"a', 'line 2, column 1: this string has no end'],
  ['['.repeat(7_000_000), 'nested deeper than 2048 levels'],
])('a fault is named with its line and column (%#)', (text, message) => {
  expect(() => parseJson(text)).toThrow(message)
})
