/** What holds for a block whatever its engine. */
import { equalBytes } from './bytes'
import { encode } from './codec'
import type { Dispatch, Engine, FinishedBlock } from './engine'
import { InvalidBlock, StateUnavailable } from './errors'
import { Digest, type Header, type OpaqueExtrinsic, ZERO_HASH } from './primitives'
import { Overlay } from './storage'
import { finish, messageOf } from './support'
import { type State, orderedRoot } from './trie'

export function genesisHeader(state: State): Header {
  const extrinsicsRoot = orderedRoot([], 0)
  return { parentHash: ZERO_HASH, number: 0, stateRoot: state.root(), extrinsicsRoot, digest: { logs: [] } }
}

export interface Block {
  readonly header: Header
  readonly extrinsics: readonly OpaqueExtrinsic[]
  /** After the last extrinsic. */
  readonly dispatches?: readonly Dispatch[]
}

export type BlockExecutor = Pick<Engine, 'inspect' | 'open'>

export function ensureBlock(condition: boolean, fault: string): void {
  if (!condition) throw new InvalidBlock(fault)
}

function attempt<T>(step: string, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    if (cause instanceof StateUnavailable || cause instanceof InvalidBlock) throw cause
    throw new InvalidBlock(`${step}: ${messageOf(cause)}`, { cause })
  }
}

/** Executes a block that somebody else built, and checks that it is what its header says. Throws `InvalidBlock`. */
export function importBlock(engine: BlockExecutor, parentState: State, block: Block): FinishedBlock {
  return finish(importSteps(engine, new Overlay(parentState), block))
}

/** The same, with a pause before each extrinsic and before the block is finished. */
export function* importSteps(engine: BlockExecutor, overlay: Overlay, block: Block): Generator<void, FinishedBlock> {
  const { header, extrinsics, dispatches = [] } = block
  const inherents = attempt('its body does not decode', () => extrinsics.map((each) => engine.inspect(each).inherent))
  const late = inherents.findIndex((inherent, index) => inherent && index > 0 && !inherents[index - 1])
  ensureBlock(late < 0, `extrinsic ${late} is an inherent that follows a transaction`)

  const open = attempt('initializing', () => engine.open(overlay, header))
  for (const [index, extrinsic] of extrinsics.entries()) {
    yield
    attempt(`extrinsic ${index}`, () => open.apply(extrinsic))
  }
  yield
  dispatches.forEach((dispatch, index) => attempt(`dispatch ${index}`, () => open.dispatch(dispatch)))
  const result = attempt('finalizing', () => open.finish())
  const { digest, extrinsicsRoot, stateRoot } = result.header
  ensureBlock(equalBytes(encode(Digest, digest), encode(Digest, header.digest)), 'the digest does not match')
  ensureBlock(extrinsicsRoot === header.extrinsicsRoot, 'the extrinsics root does not match')
  ensureBlock(stateRoot === header.stateRoot, 'the state root does not match')
  return result
}
