/** The storage queries that `chainHead` and `archive` share. */
import {
  CodecError,
  expected,
  type Fields,
  type FieldValues,
  hashOf,
  type Hex,
  hexBytes,
  isRecord,
  option,
  type State,
  toHex,
  type Trie,
  type Type,
  withJson,
} from '../../../core'
import { anyJson } from '../method'
import { readFields } from '../params'

export function oneOf<const Name extends string>(...names: Name[]): Type<Name> {
  return withJson(anyJson as Type<Name>, {
    to: (name) => name,
    from(json) {
      if (!names.includes(json as Name)) throw expected(`one of ${names.join(', ')}`, json)
      return json as Name
    },
  })
}

/** An object whose fields are spelt in camelCase, as the new methods have them. */
export function object<F extends Fields>(fields: F): Type<FieldValues<F>> {
  return withJson(anyJson as Type<FieldValues<F>>, {
    to: (value) => value,
    from(json) {
      if (!isRecord(json)) throw new CodecError('expected an object')
      return readFields(fields, json)
    },
  })
}

const queryFields = {
  key: hexBytes,
  type: oneOf('value', 'hash', 'closestDescendantMerkleValue', 'descendantsValues', 'descendantsHashes'),
  paginationStartKey: option(hexBytes),
}
export const Query = object(queryFields)
export type Query = FieldValues<typeof queryFields>

export interface Found {
  readonly key: Hex
  readonly value?: Hex
  readonly hash?: Hex
  readonly closestDescendantMerkleValue?: Hex
}

export function trieOf(state: State, child: Hex | undefined): Trie {
  return child === undefined ? state.top : state.child(child)
}

export function shown(key: Hex, bytes: Uint8Array, asHash: boolean): Found {
  return asHash ? { key, hash: hashOf(bytes) } : { key, value: toHex(bytes) }
}

export function* answers(trie: Trie, queries: readonly Query[]): Generator<Found> {
  for (const { key, type, paginationStartKey } of queries) {
    if (type === 'descendantsValues' || type === 'descendantsHashes') {
      for (const [found, { bytes }] of trie.entries(key, paginationStartKey))
        yield shown(found, bytes, type === 'descendantsHashes')
    } else if (type === 'closestDescendantMerkleValue') {
      const merkleValue = trie.closestDescendant(key)
      if (merkleValue) yield { key, closestDescendantMerkleValue: toHex(merkleValue) }
    } else {
      const bytes = trie.get(key)
      if (bytes) yield shown(key, bytes, type === 'hash')
    }
  }
}

export function isOpenEnded({ type }: Query): boolean {
  return type.startsWith('descendants')
}
