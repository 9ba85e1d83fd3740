/**
 * Unicode's confusables (UTS #39, version 13) give each character that looks like another a prototype. Those with the
 * same prototype form a group, and Frequency writes the group's lowest code point for all of them.
 */
import { lazy } from '../../../../core'
import { type Alphabet, codePointOf, isAllowed } from './alphabet'

/** Prototypes that Unicode keeps apart, and the group that Frequency puts each in. */
const JOINED: Readonly<Record<string, string>> = {
  i: 'l',
  o: 'O',
  '\u0299': 'B', // small capital B
  '\u029c': 'H', // small capital H
  '\u029f': 'L', // small capital L
  '\u1d1b': 'T', // small capital T
  '\u1455': 'C', // Canadian syllabic ta
  '\u03dd': 'f', // digamma
}

function groups(): string[][] {
  const prototypes = require('unhomoglyph/data.json') as Readonly<Record<string, string>>
  const byPrototype = new Map<string, string[]>()
  for (const [character, prototype] of [...Object.entries(prototypes), ...Object.entries(JOINED)]) {
    // What looks like several characters, as m does like rn, is left alone.
    if ([...prototype].length > 1) continue
    const joined = JOINED[prototype] ?? prototype
    const group = byPrototype.get(joined) ?? [joined]
    group.push(character)
    byPrototype.set(joined, group)
  }
  byPrototype.delete(' ')
  return [...byPrototype.values()]
}

const lowestOfGroup = lazy(() => {
  const table = new Map<string, string>()
  for (const group of groups()) {
    const lowest = String.fromCodePoint(Math.min(...group.map(codePointOf)))
    for (const character of group) table.set(character, lowest)
  }
  return table
})

/** Only characters of the alphabet are replaced, and only by others of it. */
export function replaceConfusable(character: string, alphabet: Alphabet): string {
  const lowest = lowestOfGroup().get(character)
  return lowest && isAllowed(lowest, alphabet) && isAllowed(character, alphabet) ? lowest : character
}
