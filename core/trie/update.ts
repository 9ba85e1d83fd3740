/** Inserting and removing one key, whose digits start at `at`. Both loop, since a path can be thousands of nodes long. */
import { equalBytes, hexDigit } from '../bytes'
import { type Children, type NodeLink, TrieNode, type TrieValue } from './node'

const NO_CHILDREN: Children = Array.from({ length: 16 }, () => undefined)

/** The branches on the way down, the lowest first, each with the digit that was taken. */
type Path = { readonly node: TrieNode; readonly digit: number; readonly above: Path } | undefined

export function insert(root: NodeLink | undefined, key: string, at: number, value: TrieValue): NodeLink {
  let path: Path
  let changed: TrieNode | undefined
  for (let link = root; link;) {
    const found = link.node()
    const node = key.startsWith(found.digits, at) ? found : splitWhereItLeaves(found, key, at)
    at += node.digits.length
    if (at === key.length) {
      if (isSame(node.value, value)) return root as NodeLink
      changed = new TrieNode(node.digits, value, node.children)
      break
    }
    path = { node, digit: hexDigit(key, at++), above: path }
    link = node.children?.[path.digit]
  }
  changed ??= new TrieNode(key.slice(at), value, undefined)
  for (; path; path = path.above) {
    const { digits, value, children = NO_CHILDREN } = path.node
    changed = new TrieNode(digits, value, children.with(path.digit, changed))
  }
  return changed
}

export function remove(root: NodeLink | undefined, key: string, at: number): NodeLink | undefined {
  let path: Path
  let node = root?.node()
  for (;;) {
    if (!node || !key.startsWith(node.digits, at)) return root
    at += node.digits.length
    if (at === key.length) break
    path = { node, digit: hexDigit(key, at++), above: path }
    node = node.children?.[path.digit]?.node()
  }
  if (!node.value) return root
  let changed = smallest(node.digits, undefined, node.children ?? NO_CHILDREN)
  for (; path; path = path.above) {
    const { digits, value, children = NO_CHILDREN } = path.node
    changed = smallest(digits, value, children.with(path.digit, changed))
  }
  return changed
}

function isSame(old: TrieValue | undefined, value: TrieValue): boolean {
  if (!old || value.childRoot) return false
  return old.hash || value.hash ? equalBytes(old.hash, value.hash) : equalBytes(old.bytes, value.bytes)
}

/** Cuts a node in two at the first digit where `key` differs from it. */
function splitWhereItLeaves({ digits, value, children }: TrieNode, key: string, at: number): TrieNode {
  let shared = 0
  while (digits[shared] === key[at + shared]) shared++
  const lower = new TrieNode(digits.slice(shared + 1), value, children)
  return new TrieNode(digits.slice(0, shared), undefined, NO_CHILDREN.with(hexDigit(digits, shared), lower))
}

/** The root is only the same for the same contents if no node is empty or merely leads to one other. */
function smallest(digits: string, value: TrieValue | undefined, children: Children): TrieNode | undefined {
  const first = children.findIndex(Boolean)
  const child = children[first]
  if (!child) return value && new TrieNode(digits, value, undefined)
  if (value || children.findLastIndex(Boolean) !== first) return new TrieNode(digits, value, children)
  const only = child.node()
  return new TrieNode(digits + first.toString(16) + only.digits, only.value, only.children)
}
