import type { ErrorName } from '../../../../runtime'
import type { declared } from '../declaration'
import { type Alphabet, isAllowed } from './alphabet'
import { canonicalOf } from './canonical'

const MIN_CHARACTERS = 3
const MAX_CHARACTERS = 20
const BLOCKED = /["#%(),./:;<>@\\`{}]/

/** The canonical forms of admin, administrator, all, channel, everyone, here, mod and moderator. */
const RESERVED = new Set(['adm1n', 'adm1n1strat0r', 'a11', 'channe1', 'every0ne', 'here', 'm0d', 'm0derat0r'])

function hasValidLength(text: string): boolean {
  const { length } = [...text]
  return MIN_CHARACTERS <= length && length <= MAX_CHARACTERS
}

/** The first rule that a base breaks. */
export function faultOf(base: string, alphabet: Alphabet): ErrorName<typeof declared.declaration> | undefined {
  if (!hasValidLength(base)) return 'InvalidHandleCharacterLength'
  if (BLOCKED.test(base)) return 'HandleContainsBlockedCharacters'
  const canonical = canonicalOf(base, alphabet)
  if (![...canonical].every((character) => isAllowed(character, alphabet)))
    return 'HandleDoesNotConsistOfSupportedCharacterSets'
  if (RESERVED.has(canonical)) return 'HandleIsNotAllowed'
  return hasValidLength(canonical) ? undefined : 'InvalidHandleCharacterLength'
}
