import {
  type ChainInfo,
  CHILD_PREFIX,
  type Hex,
  isReservedKey,
  itemPrefix,
  type State,
  toHex,
  type Trie,
} from '../../core'
import { formatSpec } from './chain-spec'

function* pairs(trie: Trie, indent: string, keeps: (key: Hex) => boolean): Generator<string> {
  let separator = ''
  for (const [key, { bytes }] of trie.entries()) {
    if (!keeps(key)) continue
    yield `${separator}\n${indent}"${key}": "${toHex(bytes)}"`
    separator = ','
  }
}

/** A raw spec whose genesis is `state`, in pieces, since it may not fit in one string. */
export function* rawSpecPieces(info: ChainInfo, state: State): Generator<string> {
  const empty = formatSpec({ info, genesis: { type: 'raw', storage: { top: new Map() } } })
  // The new chain counts its blocks from 0 again.
  const history = ['Number', 'BlockHash'].map((item) => itemPrefix('System', item))
  yield `${empty.slice(0, empty.lastIndexOf('"top"'))}"top": {`
  yield* pairs(
    state.top,
    ' '.repeat(8),
    (key) => !isReservedKey(key) && !history.some((prefix) => key.startsWith(prefix)),
  )
  yield '\n      },\n      "childrenDefault": {'
  let separator = ''
  for (const key of state.top.keys(CHILD_PREFIX)) {
    const name: Hex = `0x${key.slice(CHILD_PREFIX.length)}`
    yield `${separator}\n        "${name}": {`
    yield* pairs(state.child(name), ' '.repeat(10), () => true)
    yield '\n        }'
    separator = ','
  }
  yield '\n      }\n    }\n  }\n}\n'
}
