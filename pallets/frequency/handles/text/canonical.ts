import { lazy } from '../../../../core'
import { type Alphabet, codePointOf } from './alphabet'
import { replaceConfusable } from './confusables'

interface CodePoints {
  readonly characters: { contains(codePoint: number): boolean }
}

const unicode15 = lazy(() => require('regenerate-unicode-properties/Binary_Property/Assigned.js') as CodePoints)

/** Frequency's tables are those of Unicode 15.0. Node's grow with each release, and must not change a storage key. */
function isKnown(character: string): boolean {
  const codePoint = codePointOf(character)
  return codePoint < 0x80 || unicode15().characters.contains(codePoint)
}

function fold(character: string, alphabet: Alphabet): string {
  if (alphabet.blanks.test(character)) return ''
  if (!isKnown(character)) return character
  const unmarked = character.normalize('NFKD').replace(/\p{Mark}/gu, '')
  return Array.from(unmarked, (part) => replaceConfusable(part, alphabet))
    .join('')
    .toLowerCase()
}

/** What a base shares with its look-alikes: no white space, marks or capitals, and one character for all confusables. */
export function canonicalOf(base: string, alphabet: Alphabet): string {
  return Array.from(base, (character) => fold(character, alphabet)).join('')
}
