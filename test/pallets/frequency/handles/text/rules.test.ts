import { WITH_GENERAL_PUNCTUATION } from '../../../../../pallets/frequency/handles/release-1.13'
import * as rules from '../../../../../pallets/frequency/handles/text/rules'

const faultOf = (base: string) => rules.faultOf(base, WITH_GENERAL_PUNCTUATION)

const LENGTH = 'InvalidHandleCharacterLength'
const BLOCKED = 'HandleContainsBlockedCharacters'
const UNSUPPORTED = 'HandleDoesNotConsistOfSupportedCharacterSets'

test.each([
  'abc',
  'a'.repeat(20),
  '𝔸'.repeat(11),
  "o'neil-x_1",
  'a b c',
  'Мария',
  'محمد',
  '山田花',
  '가나다',
  'admins',
])('%s is a valid base', (base) => expect(faultOf(base)).toBeUndefined())

test.each(['', 'ab', '𝔸𝔸', '가', 'a'.repeat(21), `${'a'.repeat(20)} `])(
  '%j has too few or too many characters',
  (base) => {
    expect(faultOf(base)).toBe(LENGTH)
  },
)

test.each(['a b', '   ', 'ab\u0301', `${'a'.repeat(19)}ﬁ`])(
  'the canonical form of %j has too few or too many',
  (base) => {
    expect(faultOf(base)).toBe(LENGTH)
  },
)

test('seventeen characters of printable ASCII are blocked, and two more are unsupported', () => {
  const printable = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))
  const having = (fault) => printable.filter((character) => faultOf(`xyz${character}`) === fault).join('')
  expect(having(BLOCKED)).toBe('"#%(),./:;<>@\\`{}')
  expect(having(UNSUPPORTED)).toBe('|~')
})

test('a character that only turns into a blocked one is let through', () => {
  expect(faultOf('xyz＠．')).toBeUndefined()
})

test.each(['admin', 'administrator', 'all', 'channel', 'everyone', 'here', 'mod', 'moderator', 'Ád m1n', 'неrе'])(
  '%s is reserved',
  (base) => expect(faultOf(base)).toBe('HandleIsNotAllowed'),
)

test.each(['xyz😀', '𓅓𓅱𓅱', 'xyz\0', '\ufeffxyz', 'xyz\u0250', 'xyzΣ', 'xyz\u{20000}'])('%j is unsupported', (base) => {
  expect(faultOf(base)).toBe(UNSUPPORTED)
})

test('a character above U+FFFF is judged by its low 16 bits', () => {
  expect(faultOf('xyz\u{1f921}')).toBeUndefined()
})

test('the base’s length is checked first, then its characters, and the canonical length last', () => {
  expect(['@😀', 'a@😀', '😀  '].map(faultOf)).toEqual([LENGTH, BLOCKED, UNSUPPORTED])
})
