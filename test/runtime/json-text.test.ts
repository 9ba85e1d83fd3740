import fc from 'fast-check'
import { parseJson, stringifyJson } from '../../runtime'
import { seeded } from '../support/arbitrary'

const LARGE = 2n ** 64n + 1n

test.each<[string, unknown]>([
  ['9007199254740991', 9007199254740991],
  ['9007199254740993', 9007199254740993n],
  [' [\n-9007199254740993]', [-9007199254740993n]],
  ['{"a":18446744073709551617,"b":1.5,"c":1e21}', { a: LARGE, b: 1.5, c: 1e21 }],
  ['{"a":1,"a":18446744073709551617}', { a: LARGE }],
  ['",18446744073709551617"', ',18446744073709551617'],
])('integers stay exact in %j', (text, value) => {
  expect(parseJson(text)).toEqual(value)
})

test('a large integer changes nothing else that is read or written', () => {
  const values = fc.jsonValue().filter((value) => !/\d{16}/.test(JSON.stringify(value)))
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
