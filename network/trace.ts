/** Joins what each chain noted about XCM into each message's way through the network. */
import { callMethod, decodeEvents, type Hash } from '../core'
import { type Node, shortHash, type StoredBlock } from '../node'
import type { TraceEntry } from '../pallets/xcm/xcm-pallet'
import type { ParaId } from '../runtime/parachains'
import { childId, type Instruction, type Location, outcomeError, siblingId, toLatest, type Xcm } from '../runtime/xcm'

export type ChainName = 'relay' | ParaId

export interface Hop {
  /** The same as `to` for a message that a call ran on its own chain. */
  readonly from: ChainName
  readonly to: ChainName
  readonly instructions: Xcm
  /** `Incomplete` stopped at an instruction, `Error` never began, and `Queued` has not had its turn. */
  readonly outcome: 'Complete' | 'Incomplete' | 'Error' | 'Queued'
  /** The block of `to` that ran it. */
  readonly block?: number
  readonly error?: string
  readonly failed?: { readonly index: number; readonly instruction: Instruction }
  /** What the error's name leaves out. */
  readonly detail?: string | undefined
}

export interface TracedMessage {
  /** Its topic, which the messages that it causes carry on. */
  readonly id: Hash
  readonly hops: readonly Hop[]
}

export interface ChainBlock {
  readonly chain: ChainName
  readonly node: Node
  readonly block: StoredBlock
}

const named = (chain: ChainName): string => (chain === 'relay' ? chain : `para ${chain}`)

function describeHop({ from, to, instructions, outcome, block, error, failed, detail }: Hop): string {
  const way = from === to ? `on ${named(to)}` : `${named(from)} → ${named(to)}`
  const fault = [error, failed && `at instruction ${failed.index}, ${failed.instruction.type}`, detail && `(${detail})`]
  const result = error ? `${outcome}: ${fault.filter(Boolean).join(' ')}` : outcome
  const steps = instructions.map(({ type }) => type).join(', ')
  return `  ${way}${block === undefined ? '' : ` #${block}`}: ${result}\n    ${steps}`
}

export class Trace {
  /** @internal */
  constructor(readonly messages: readonly TracedMessage[]) {}

  /** The hops that did not complete. */
  get failures(): Hop[] {
    return this.messages.flatMap(({ hops }) => hops.filter(({ outcome }) => outcome !== 'Complete'))
  }

  toString(): string {
    const lines = this.messages.flatMap(({ id, hops }) => [`Message ${shortHash(id)}`, ...hops.map(describeHop)])
    return lines.join('\n') || 'No messages'
  }
}

function chainAt(location: Location, viewer: ChainName): ChainName | undefined {
  if (viewer === 'relay') return childId(location)
  return location.parents === 1 && location.interior.length === 0 ? 'relay' : siblingId(location)
}

function entriesOf({ node, block }: ChainBlock): readonly TraceEntry[] {
  const engine = node.engineAt(block.state)
  return engine.description.apis.XcmTraceApi
    ? (callMethod(engine, block.state, 'XcmTraceApi', 'blockTrace') as TraceEntry[])
    : []
}

/** Messages that the queue gave up on, or set aside, before any instruction ran. */
function refusalsIn({ node, block }: ChainBlock): { id: Hash; error: string }[] {
  const { description } = node.engineAt(node.stateOf(node.blocks.parentOf(block)))
  return decodeEvents(description, block.body.events).flatMap(({ pallet, name, data }) => {
    if (pallet !== 'MessageQueue' || (name !== 'ProcessingFailed' && name !== 'OverweightEnqueued')) return []
    const { id, error } = data as { id: Hash; error?: { type: string } }
    return [{ id, error: error?.type ?? 'Overweight' }]
  })
}

type Execution = Extract<TraceEntry, { type: 'Executed' }>['value']

function resultOf({ outcome, failure }: Execution): Pick<Hop, 'outcome' | 'error' | 'failed' | 'detail'> {
  const fault = outcomeError(outcome)
  if (!fault) return { outcome: outcome.type }
  const { index, error } = fault
  const where = failure && { failed: { index, instruction: failure.instruction }, detail: failure.detail }
  return { outcome: outcome.type, error: error.type, ...where }
}

/** `blocks` are in the order in which they were added. */
export function traceOf(blocks: readonly ChainBlock[]): Trace {
  const messages = new Map<Hash, Hop[]>()
  const underWay = new Map<string, Hop[]>()
  const add = (id: Hash, hop: Hop): void => {
    const hops = messages.get(id) ?? []
    // A call notes its own execution after the messages that it sent.
    const firstSent = hop.from === hop.to ? hops.findIndex(({ outcome }) => outcome === 'Queued') : -1
    hops.splice(firstSent < 0 ? hops.length : firstSent, 0, hop)
    messages.set(id, hops)
  }
  const arriving = (chain: ChainName, id: Hash): Hop | undefined =>
    underWay.get(`${chain} ${id}`)?.find(({ outcome }) => outcome === 'Queued')

  for (const place of blocks) {
    const { chain, block } = place
    for (const { type, value } of entriesOf(place)) {
      if (type === 'Sent') {
        const to = chainAt(value.destination, chain) ?? chain
        const hop: Hop = { from: chain, to, instructions: toLatest(value.message) ?? [], outcome: 'Queued' }
        add(value.id, hop)
        for (const key of [`${to} ${value.id}`, `${to} ${value.hash}`])
          underWay.set(key, [...(underWay.get(key) ?? []), hop])
      } else {
        const [hop, result] = [arriving(chain, value.id), { ...resultOf(value), block: block.number }]
        const from = chainAt(value.origin, chain) ?? chain
        if (hop) Object.assign(hop, result)
        else add(value.id, { from, to: chain, instructions: value.message, ...result })
      }
    }
    for (const { id, error } of underWay.size > 0 ? refusalsIn(place) : []) {
      Object.assign(arriving(chain, id) ?? {}, { outcome: 'Error', error, block: block.number })
    }
  }
  return new Trace([...messages].map(([id, hops]) => ({ id, hops })))
}
