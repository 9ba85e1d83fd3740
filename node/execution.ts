/** Executing blocks for a node: its own, and others'. Nothing here changes the node. */
import {
  type Applied,
  authoredDigest,
  BlockBuilder,
  Call,
  decode,
  type DigestItem,
  encode,
  eventsKey,
  Extrinsic,
  type Finalized,
  type Header,
  importSteps,
  type InherentData,
  inherentId,
  InvalidBlock,
  messageOf,
  Origin,
  Overlay,
  type Runtime,
  type State,
  u64,
} from '../runtime'
import type { Node } from './node'
import type { NewBlock, Replay, StoredBlock } from './store'

const TIMESTAMP = inherentId('timstap0')

/** What a block's author supplies, besides the time. */
export interface Authorship {
  readonly inherents?: InherentData | undefined
  readonly logs?: readonly DigestItem[] | undefined
  /** The parent's state with its edits, in a form that notes what is read. */
  readonly state?: State | undefined
}

/** A block on its way: its inherents are in. */
export class Draft {
  readonly runtime: Runtime
  readonly builder: BlockBuilder
  readonly #edits: Replay['edits']
  readonly #dispatches: Replay['dispatches'][number][] = []

  constructor(
    node: Node,
    parent: StoredBlock,
    { inherents = new Map(), logs = [], state = node.stateOf(parent) }: Authorship = {},
  ) {
    this.runtime = node.runtimes.at(state)
    this.#edits = [...node.blocks.editsAt(parent)]
    const number = parent.number + 1
    const data = new Map([[TIMESTAMP, encode(u64, node.timeAt(number))], ...inherents])
    const digest = authoredDigest(this.runtime, state, { logs }, decode(u64, data.get(TIMESTAMP) as Uint8Array))
    const start = { number, parentHash: parent.hash, digest }
    this.builder = new BlockBuilder(this.runtime, new Overlay(state), start, (code) => node.runtimes.forCode(code))
    this.builder.applyInherents(data)
  }

  dispatch(origin: Origin, call: Call): Applied {
    const { runtime } = this
    const stored = { origin: runtime.encode(Origin, origin), call: runtime.encode(Call, call) }
    this.#dispatches.push(stored)
    // As a replay will read them, whatever spelling the caller used.
    return this.builder.dispatch(runtime.decode(Origin, stored.origin), runtime.decode(Call, stored.call))
  }

  finish(): Executed {
    return executed(this.builder.finish(), { edits: this.#edits, dispatches: this.#dispatches })
  }
}

export type Executed = NewBlock & Pick<Finalized, 'changes'>

function executed(
  { header, extrinsics, senders, state, changes }: Finalized,
  extras: Omit<Replay, 'extrinsics'>,
): Executed {
  const events = changes.top.get(eventsKey()) ?? Uint8Array.of(0)
  return {
    header,
    state,
    changes,
    body: { extrinsics, senders, events, edits: extras.edits, dispatches: extras.dispatches },
  }
}

/** Executes a block again, an extrinsic a step, and checks its roots and signatures. Throws `InvalidBlock`. */
export function* replay(
  node: Node,
  header: Header,
  body: Replay,
  prepare?: (overlay: Overlay) => void,
): Generator<void, Executed> {
  const parent = node.blocks.byHash(header.parentHash)
  if (!parent) throw new InvalidBlock(`its parent ${header.parentHash} is not known`)
  const state = node.runtimes.edited(parent.state, body.edits)
  const runtime = node.runtimes.at(state)
  const overlay = new Overlay(state)
  prepare?.(overlay)
  return executed(
    yield* importSteps(runtime, overlay, { header, ...decodeBody(runtime, body, node.mockSignatures) }),
    body,
  )
}

export function decodeBody(
  runtime: Runtime,
  body: Replay,
  mockSignatures: boolean,
): { extrinsics: Extrinsic[]; dispatches: [Origin, Call][] } {
  try {
    return {
      extrinsics: body.extrinsics.map((bytes) => new Extrinsic(bytes, runtime.scope, mockSignatures, Infinity)),
      dispatches: body.dispatches.map(({ origin, call }) => [
        runtime.decode(Origin, origin),
        runtime.decode(Call, call),
      ]),
    }
  } catch (cause) {
    throw new InvalidBlock(`its body does not decode: ${messageOf(cause)}`, { cause })
  }
}
