/** Compares two states. Equal subtrees have equal hashes, so the work grows with the difference and not with the states. */
import { equalBytes, type Hex, hexDigit } from '../bytes'
import type { NodeLink } from './node'
import { CHILD_PREFIX, type State } from './state'
import type { Trie } from './trie'

export interface Difference {
  /** The child trie's name. Undefined in the main trie. */
  readonly child?: Hex | undefined
  readonly key: Hex
  readonly old: Uint8Array | undefined
  readonly new: Uint8Array | undefined
}

/** A node, of whose digits the first `passed` lie behind. */
type Cursor = { readonly link: NodeLink; readonly passed: number } | undefined

const start = (link: NodeLink | undefined): Cursor => link && { link, passed: 0 }
const digitsAhead = (cursor: Cursor): string | undefined => cursor?.link.node().digits.slice(cursor.passed)

function sharedStart(left: string | undefined, right: string | undefined): string {
  if (left === undefined || right === undefined) return left ?? right ?? ''
  let length = 0
  while (length < left.length && left[length] === right[length]) length++
  return left.slice(0, length)
}

/** The value, and the way on for each digit, `skipped` digits after the cursor. */
function look(cursor: Cursor, skipped: number): { value?: Uint8Array | undefined; next(digit: number): Cursor } {
  if (!cursor) return { next: () => undefined }
  const { digits, value, children } = cursor.link.node()
  const at = cursor.passed + skipped
  if (at === digits.length) return { value: value?.bytes, next: (digit) => start(children?.[digit]) }
  return { next: (digit) => (digit === hexDigit(digits, at) ? { link: cursor.link, passed: at + 1 } : undefined) }
}

function isSame(left: Cursor, right: Cursor): boolean {
  if (!left || !right) return left === right
  return left.passed === right.passed && equalBytes(left.link.reference(), right.link.reference())
}

/** The keys under `prefix` whose values differ, in order. */
export function* trieDifferences(before: Trie, after: Trie, prefix: Hex = '0x'): Generator<Difference> {
  const pending = [{ left: start(before.rootLink), right: start(after.rootLink), above: '0x' }]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { left, right, above } = next
    if (isSame(left, right) || !(above.startsWith(prefix) || prefix.startsWith(above))) continue
    const shared = sharedStart(digitsAhead(left), digitsAhead(right))
    const key = (above + shared) as Hex
    const [was, is] = [look(left, shared.length), look(right, shared.length)]
    if (!equalBytes(was.value, is.value) && key.startsWith(prefix)) yield { key, old: was.value, new: is.value }
    for (let digit = 15; digit >= 0; digit--) {
      const [left, right] = [was.next(digit), is.next(digit)]
      if (left || right) pending.push({ left, right, above: key + digit.toString(16) })
    }
  }
}

/** In the main trie and in child tries. The roots of child tries are left out, since they follow from the rest. */
export function* stateDifferences(before: State, after: State): Generator<Difference> {
  for (const difference of trieDifferences(before.top, after.top)) {
    if (!difference.key.startsWith(CHILD_PREFIX)) {
      yield difference
      continue
    }
    const child: Hex = `0x${difference.key.slice(CHILD_PREFIX.length)}`
    for (const inner of trieDifferences(before.child(child), after.child(child))) yield { child, ...inner }
  }
}
