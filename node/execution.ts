/** Executing blocks for a node: its own, and others'. Nothing here changes the node. */
import {
  type Applied,
  type Block,
  type BlockInProgress,
  type DigestItem,
  type Dispatch,
  type Engine,
  type FinishedBlock,
  type Header,
  type InherentData,
  InvalidBlock,
  OpaqueExtrinsic,
  Overlay,
  type State,
  TIMESTAMP_INHERENT,
  encode,
  eventsKey,
  importSteps,
  stateVersionOf,
  u64,
} from '../core'
import type { History } from './history'
import type { NewBlock, Replay, StoredBlock } from './store'

/** What a block's author supplies, besides the time. */
export interface Authorship {
  readonly inherents?: InherentData | undefined
  readonly logs?: readonly DigestItem[] | undefined
  /** The parent's state with its edits, in a form that notes what is read. */
  readonly state?: State | undefined
}

/** A block on its way: its inherents are in. */
export class Draft {
  readonly engine: Engine
  readonly block: BlockInProgress
  readonly #overlay: Overlay
  readonly #edits: Replay['edits']
  readonly #dispatches: Dispatch[] = []

  constructor(
    history: History,
    parent: StoredBlock,
    { inherents = new Map(), logs = [], state = history.stateOf(parent) }: Authorship = {},
  ) {
    this.engine = history.engineAt(state)
    this.#overlay = new Overlay(state)
    this.#edits = [...history.blocks.editsAt(parent)]
    const start = { number: parent.number + 1, parentHash: parent.hash, digest: { logs } }
    this.block = this.engine.open(this.#overlay, start, {
      inherents: new Map([[TIMESTAMP_INHERENT, encode(u64, history.timeAt(start.number))], ...inherents]),
      checkCode: (code) => history.engines.forCode(code),
    })
  }

  dispatch(dispatch: Dispatch): Applied {
    this.#dispatches.push(dispatch)
    return this.block.dispatch(dispatch)
  }

  stateSoFar(): State {
    return this.#overlay.state(stateVersionOf(this.engine.version))
  }

  finish(): Executed {
    return executed(this.block.finish(), { edits: this.#edits, dispatches: this.#dispatches })
  }
}

export type Executed = NewBlock & Pick<FinishedBlock, 'changes'>

function executed(block: FinishedBlock, { edits, dispatches }: Omit<Replay, 'extrinsics'>): Executed {
  const { header, extrinsics, senders, state, changes } = block
  const events = changes.top.get(eventsKey()) ?? Uint8Array.of(0)
  return { header, state, changes, body: { extrinsics, senders, events, edits, dispatches } }
}

export function blockOf(header: Header, { extrinsics, dispatches }: Replay, mockSignatures: boolean): Block {
  return { header, dispatches, extrinsics: extrinsics.map((bytes) => new OpaqueExtrinsic(bytes, mockSignatures)) }
}

/** Executes a block again, an extrinsic a step, and checks its roots and signatures. Throws `InvalidBlock`. */
export function* replay(
  history: History,
  header: Header,
  body: Replay,
  prepare?: (overlay: Overlay) => void,
): Generator<void, Executed> {
  const parent = history.blocks.byHash(header.parentHash)
  if (!parent) throw new InvalidBlock(`its parent ${header.parentHash} is not known`)
  const overlay = new Overlay(history.edited(parent.state, body.edits))
  prepare?.(overlay)
  const block = blockOf(header, body, history.mockSignatures)
  return executed(yield* importSteps(history.engineAt(overlay.base), overlay, block), body)
}
