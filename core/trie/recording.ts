/** Makes the proof of a whole block: every node and value that running it, and computing its root, looks at. */
import { type Hex, toHex } from '../bytes'
import { HASH_SIZE, type NodeLink, TrieNode, type TrieValue } from './node'
import { State } from './state'
import { Trie } from './trie'

export interface Recording {
  /** The same contents. A state that is made from it goes on recording, so none should be kept. */
  readonly state: State
  /** For `provenState`. */
  proof(): Hex[]
}

export function record(original: State): Recording {
  const seen: Uint8Array[] = []

  function watchValue(value: TrieValue): TrieValue {
    return {
      hash: value.hash,
      childRoot: value.childRoot && watch(value.childRoot, true),
      get bytes(): Uint8Array {
        if (value.hash) seen.push(value.bytes)
        return value.bytes
      },
    }
  }

  function watch(link: NodeLink, isRoot = false): NodeLink {
    let watched: TrieNode | undefined
    return {
      reference: () => link.reference(),
      node() {
        if (watched) return watched
        const node = link.node()
        // A shorter node is part of its parent.
        if (isRoot || link.reference().length === HASH_SIZE) seen.push(node.encode())
        const children = node.children?.map((child) => child && watch(child))
        return (watched = new TrieNode(node.digits, node.value && watchValue(node.value), children))
      },
    }
  }

  const { rootLink } = original.top
  return {
    state: new State(new Trie(rootLink && watch(rootLink, true)), original.offchain),
    proof: () => [...new Set(seen.map((bytes) => toHex(bytes)))].sort(),
  }
}
