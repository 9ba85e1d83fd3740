import { WITH_GENERAL_PUNCTUATION } from '../../../../../pallets/frequency/handles/release-1.13'
import { canonicalOf } from '../../../../../pallets/frequency/handles/text/canonical'

// The expected forms follow from Frequency v1.13.2's table of confusables and ICU's data for Unicode 15.0.
test.each([
  ['drops capitals', 'ZeBRA', 'zebra'],
  ['writes 1 for all that look like i or l, and 0 for o', 'Iil1Oo0', '1111000'],
  ['keeps a capital L apart from a small one', 'Ll', 'l1'],
  ['drops white space', ' a\tb\u0085c\u00a0d\u1680e\u2028f\u3000', 'abcdef'],
  ['drops a composed accent', '\u00c1lvaro', 'a1var0'],
  ['drops a combining accent', 'A\u0301lvaro', 'a1var0'],
  ['drops spacing and enclosing marks', 'a\u0903b\u20ddc', 'abc'],
  ['drops the dot of a Turkish capital I', '\u0130', '1'],
  ['drops the marks of Cyrillic letters before it replaces them', 'ӒӓӦӧ', 'aa00'],
  ['undoes styles, widths, raised digits and ligatures', '𝕿ａ²ﬁ', 'ta2f1'],
  ['replaces Cyrillic and Greek look-alikes', 'раурαν', 'paypav'],
  ['replaces what looks like a small capital', 'внⳑτт\u{10443}', 'bhlttl'],
  ['replaces the syllabic ta and digamma', 'ᑕϝ', 'cf'],
  ['replaces a character with the lowest of its group, in any script', '一ー', '\u1173\u1173'],
  ['splits a Hangul syllable, and replaces its last consonant', '각', '\u1100\u1161\u1100'],
  ['replaces before it drops capitals', 'Σσ', '\u02830'],
  ['keeps m apart from rn', 'mrn', 'mrn'],
  ['keeps a look-alike from outside the allowed ranges', '\u0251', '\u0251'],
  ['keeps a look-alike whose group starts outside them', '\u03b5', '\u03b5'],
  ['keeps the space that a lone accent leaves', 'a\u00a8b', 'a b'],
  ['keeps joiners and byte-order marks', '\ufeffa\u200db', '\ufeffa\u200db'],
  ['drops a mark that came with Unicode 15', 'a\u{11f00}', 'a'],
  [
    'keeps the marks, capitals and styled letters of later versions',
    '\u0897\u{10d50}\u{1ccd6}',
    '\u0897\u{10d50}\u{1ccd6}',
  ],
])('the canonical form %s', (_, base, canonical) => {
  expect(canonicalOf(base, WITH_GENERAL_PUNCTUATION)).toBe(canonical)
})
