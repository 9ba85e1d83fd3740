/** A read proof is the set of encoded nodes, and of hashed values, that looking the keys up passes through. */
import { fromHex, type Hex, toHex } from '../bytes'
import { hashOf } from '../crypto/hash'
import { StateUnavailable } from '../errors'
import { finish } from '../support'
import { HASH_SIZE } from './node'
import { childRootKey, State } from './state'
import type { Trie } from './trie'

export class IncompleteProof extends StateUnavailable {
  override readonly name = 'IncompleteProof'
}

function* record(trie: Trie, keys: readonly Hex[], proof: Set<Hex>): Generator<void, void> {
  const seen = new Set<object>()
  if (keys.length > 0 && trie.rootLink) proof.add(toHex(trie.rootNode()))
  for (const key of keys) {
    const value = trie.find(key, (node) => {
      // A shorter node is part of its parent.
      if (!seen.has(node) && node.reference().length === HASH_SIZE) proof.add(toHex(node.encode()))
      seen.add(node)
    })
    if (value?.hash && !seen.has(value)) proof.add(toHex(value.bytes))
    if (value) seen.add(value)
    yield
  }
}

/** Proves the value, or the absence, of each key: in the main trie, or in the child trie `child`. */
export function proveRead(state: State, keys: readonly Hex[], child?: Hex): Hex[] {
  return finish(proveReadInSteps(state, keys, child))
}

/** The same, with a pause after each key. */
export function* proveReadInSteps(state: State, keys: readonly Hex[], child?: Hex): Generator<void, Hex[]> {
  const proof = new Set<Hex>()
  yield* record(state.top, child === undefined ? keys : [childRootKey(child)], proof)
  if (child !== undefined) yield* record(state.child(child), keys, proof)
  return [...proof].sort()
}

/** The part of a state that `proof` shows. Reading any other part throws `IncompleteProof`. */
export function provenState(root: Hex, proof: readonly Hex[]): State {
  const preimages = new Map(proof.map(fromHex).map((bytes) => [hashOf(bytes), bytes]))
  return State.stored(fromHex(root), (hash) => {
    const bytes = preimages.get(toHex(hash))
    if (!bytes) throw new IncompleteProof(`the proof has nothing with the hash ${toHex(hash)}`)
    return bytes
  })
}
