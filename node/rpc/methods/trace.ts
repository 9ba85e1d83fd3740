/** `state_traceBlock`: executes a block again, and reports each access to the main trie in Substrate's form. */
import { Hash, hexDigits, messageOf, option, type Overlay, StateUnavailable, text } from '../../../core'
import { replay } from '../../execution'
import type { Node } from '../../node'
import type { StoredBlock } from '../../store'
import { invalidParams, responseTooBig } from '../errors'
import { type Client, type Handlers, method, unsafe } from '../method'
import { Job, type Steps, weightOfBytes } from '../permits'
import { blockAt } from './common'

const LONGEST_FILTER = 65_536
const DEFAULT_TARGETS = 'pallet,frame,state'
/** What an event takes in the answer, besides its key and its value. */
const EVENT_BYTES = 100

interface Filters {
  readonly targets?: string | undefined
  readonly storageKeys?: string | undefined
  readonly methods?: string | undefined
}

/** An empty list lets everything through. */
function matcher(list: string, matches: (value: string, item: string) => boolean): (value: string) => boolean {
  if (list.length > LONGEST_FILTER) throw invalidParams(`a filter has at most ${LONGEST_FILTER} characters`)
  const items = list
    .split(',')
    .map((item) => item.trim().replace(/^0x/, ''))
    .filter(Boolean)
  return (value) => items.length === 0 || items.some((item) => matches(value, item))
}

function* trace(node: Node, { limits }: Client, block: StoredBlock, filters: Filters): Steps<unknown> {
  const { targets = DEFAULT_TARGETS, storageKeys = '', methods = '' } = filters
  const wantsTarget = matcher(targets, (target, item) => target.startsWith(item.replace(/=.*/, '')))
  const wantsKey = matcher(storageKeys.toLowerCase(), (key, prefix) => key.startsWith(prefix))
  const wantsMethod = matcher(methods, (name, item) => name === item)
  const events: unknown[] = []
  let [phase, size] = [0, 0]

  const watcher: Overlay['top']['watcher'] = (access, prefixedKey, cell) => {
    const [key, name] = [prefixedKey.slice(2), access === 'read' ? 'Get' : 'Put']
    if (size > limits.responseBytes || !wantsKey(key) || !wantsMethod(name)) return
    const shown = cell ? `Some(${hexDigits(cell.bytes())})` : 'None'
    size += EVENT_BYTES + key.length + shown.length
    const stringValues = { key, method: name, [access === 'read' ? 'result' : 'value']: shown }
    events.push({ target: 'state', data: { stringValues }, parentId: phase + 1 })
  }
  const steps = replay(
    node,
    block.header,
    block.body,
    ({ top }) => (top.watcher = wantsTarget('state') ? watcher : undefined),
  )
  try {
    for (; !steps.next().done && size <= limits.responseBytes; phase++) yield
  } catch (cause) {
    if (cause instanceof StateUnavailable) throw cause
    return { traceError: { error: messageOf(cause) } }
  }
  if (size > limits.responseBytes) throw responseTooBig(limits.responseBytes)

  const names = ['initialize_block', ...block.body.extrinsics.map(() => 'apply_extrinsic'), 'finalize_block']
  const spans = names.map((name, index) => ({
    id: index + 1,
    parentId: null,
    name,
    target: 'frame_executive',
    wasm: false,
  }))
  const hashes = { blockHash: block.hash.slice(2), parentHash: block.header.parentHash.slice(2) }
  const shownSpans = wantsTarget('frame_executive') ? spans : []
  return { blockTrace: { ...hashes, tracingTargets: targets, storageKeys, methods, spans: shownSpans, events } }
}

export const traceHandlers: Handlers = {
  state_traceBlock: unsafe(
    method(
      { block: Hash, targets: option(text), storageKeys: option(text), methods: option(text) },
      (params, node, client) => {
        const block = blockAt(node, params.block)
        const size = block.body.extrinsics.reduce((total, { length }) => total + length, 0)
        return new Job('heavy', weightOfBytes(size), trace(node, client, block, params))
      },
    ),
  ),
}
