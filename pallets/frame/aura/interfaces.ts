import type { AccountId } from '../../../core'

export interface BlockAuthor {
  /** Of the open block, or else of the last one. Undefined at genesis, and on a chain with no authorities. */
  author(): AccountId | undefined
}
