/** Inserting and removing one key. `at` is how far into the key the node starts. */
import { equalBytes, hexDigit } from '../bytes'
import { type Children, type NodeLink, TrieNode, type TrieValue } from './node'

const NO_CHILDREN: Children = Array.from({ length: 16 }, () => undefined)

export function insert(link: NodeLink | undefined, key: string, at: number, value: TrieValue): NodeLink {
  if (!link) return new TrieNode(key.slice(at), value, undefined)
  const found = link.node()
  const node = key.startsWith(found.digits, at) ? found : splitWhereItLeaves(found, key, at)
  const end = at + node.digits.length
  if (end === key.length) return isSame(node.value, value) ? link : new TrieNode(node.digits, value, node.children)
  const digit = hexDigit(key, end)
  const children = node.children ?? NO_CHILDREN
  const child = insert(children[digit], key, end + 1, value)
  return child === children[digit] ? link : new TrieNode(node.digits, node.value, children.with(digit, child))
}

export function remove(link: NodeLink | undefined, key: string, at: number): NodeLink | undefined {
  const node = link?.node()
  if (!node || !key.startsWith(node.digits, at)) return link
  const end = at + node.digits.length
  if (end === key.length) return node.value ? smallest(node.digits, undefined, node.children ?? NO_CHILDREN) : link
  if (!node.children) return link
  const digit = hexDigit(key, end)
  const child = remove(node.children[digit], key, end + 1)
  return child === node.children[digit] ? link : smallest(node.digits, node.value, node.children.with(digit, child))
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
