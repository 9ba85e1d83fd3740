import type { Runtime } from '../assembly'
import { equalBytes } from '../bytes'
import { encode } from '../codec'
import { type Call, Digest, type Extrinsic, type Header, type Origin } from '../primitives'
import { Overlay } from '../storage'
import { finish, messageOf } from '../support'
import type { State } from '../trie'
import { BlockBuilder, type Finalized } from './block-builder'
import { isInherent } from './phases'

export class InvalidBlock extends Error {
  override readonly name = 'InvalidBlock'
}

export interface Block {
  readonly header: Header
  readonly extrinsics: readonly Extrinsic[]
  /** The calls that were dispatched with no extrinsic, after the last one. */
  readonly dispatches?: readonly (readonly [Origin, Call])[]
}

function ensure(condition: boolean, fault: string): void {
  if (!condition) throw new InvalidBlock(fault)
}

function checkShape(runtime: Runtime, parentState: State, { header, extrinsics }: Block): void {
  const parentNumber = runtime.read(parentState, () => runtime.system.blockNumber())
  ensure(header.number === parentNumber + 1, `the block after ${parentNumber} has the number ${header.number}`)
  const inherents = extrinsics.map((extrinsic) => isInherent(runtime, extrinsic))
  const late = inherents.findIndex((inherent, index) => inherent && inherents[index - 1] === false)
  ensure(late < 0, `extrinsic ${late} is an inherent that follows a transaction`)
}

function attempt<T>(step: string, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    throw new InvalidBlock(`${step}: ${messageOf(cause)}`, { cause })
  }
}

/** Executes a block that somebody else built, and checks that it is what its header says. Throws `InvalidBlock`. */
export function importBlock(runtime: Runtime, parentState: State, block: Block): Finalized {
  return finish(importSteps(runtime, new Overlay(parentState), block))
}

/** The same, with a pause before each extrinsic and before the block is finalized. */
export function* importSteps(runtime: Runtime, overlay: Overlay, block: Block): Generator<void, Finalized> {
  checkShape(runtime, overlay.base, block)
  const { header } = block
  const builder = attempt('initializing', () => new BlockBuilder(runtime, overlay, header))
  for (const [index, extrinsic] of block.extrinsics.entries()) {
    yield
    attempt(`extrinsic ${index}`, () => builder.apply(extrinsic))
  }
  yield
  block.dispatches?.forEach(([origin, call], index) =>
    attempt(`dispatch ${index}`, () => builder.dispatch(origin, call)),
  )
  const result = attempt('finalizing', () => builder.finish())
  ensure(equalBytes(encode(Digest, result.header.digest), encode(Digest, header.digest)), 'the digest does not match')
  ensure(result.header.extrinsicsRoot === header.extrinsicsRoot, 'the extrinsics root does not match')
  ensure(result.header.stateRoot === header.stateRoot, 'the state root does not match')
  return result
}
