import {
  type Changes,
  CODE_KEY,
  type Engine,
  type Engines,
  finish,
  type State,
  stateVersionOf,
  type Validator,
} from '../core'
import type { Clock } from './clock'
import { BlockStore, type Database, type FirstBlock, MemoryDatabase, type Pruning, type StoredBlock } from './store'

export interface HistorySetup {
  /** Needed unless the database has a chain. A chain whose past is elsewhere begins at a later block. */
  readonly genesis?: State | FirstBlock | undefined
  readonly engines: Engines
  readonly clock: Clock
  /** A new one in memory unless given. */
  readonly database?: Database | undefined
  readonly pruning?: Pruning | undefined
  /** Whether transactions may carry Chopsticks' mock signature. */
  readonly mockSignatures?: boolean | undefined
}

/** A chain as it can be read: its blocks, and the state, the engine and the time at each. `Node` is what changes it. */
export class History {
  readonly blocks: BlockStore
  readonly engines: Engines
  readonly mockSignatures: boolean
  readonly #clock: Clock
  /** By the list of edits, which lasts as long as the body that holds it. */
  readonly #editedStates = new WeakMap<readonly Changes[], State>()
  #state!: State
  #engine!: Engine
  #validator: Validator | undefined

  constructor({
    database = new MemoryDatabase(),
    genesis,
    pruning,
    engines,
    clock,
    mockSignatures = false,
  }: HistorySetup) {
    this.blocks = new BlockStore(database, genesis, pruning)
    this.engines = engines
    this.mockSignatures = mockSignatures
    this.#clock = clock
    this.followHead()
  }

  get head(): StoredBlock {
    return this.blocks.head
  }

  /** At the head, with the edits. */
  get state(): State {
    return this.#state
  }

  get engine(): Engine {
    return this.#engine
  }

  get validator(): Validator {
    return (this.#validator ??= this.#engine.validator(this.#state, this.head.hash))
  }

  /** Throws `UnrunnableCode`. */
  engineAt(state: State): Engine {
    return this.engines.forCode(state.top.get(CODE_KEY))
  }

  edited(state: State, edits: readonly Changes[]): State {
    return edits.length === 0 ? state : finish(this.editedInSteps(state, edits))
  }

  *editedInSteps(state: State, edits: readonly Changes[]): Generator<void, State> {
    for (const edit of edits) state = yield* state.withInSteps(edit, stateVersionOf(this.engineAt(state).version))
    return state
  }

  /** As clients saw it while the block was the head: with the edits that were made then. */
  stateOf(block: StoredBlock): State {
    if (block.hash === this.head.hash) return this.#state
    const [{ state }, edits] = [block, this.blocks.editsAt(block)]
    if (edits.length === 0) return state
    if (!this.#editedStates.has(edits)) this.#editedStates.set(edits, this.edited(state, edits))
    return this.#editedStates.get(edits) as State
  }

  /** The time that the node offers to the block with this number. */
  timeAt(number: number): bigint {
    const time = this.#clock(number, this.#engine.blockTime) + this.blocks.position.clockOffset
    return time > 0n ? time : 0n
  }

  /** From now on the clock runs as if it had offered `time` to the block with this number. */
  setClock(time: bigint, number: number): void {
    this.blocks.setClockOffset(time - this.#clock(number, this.#engine.blockTime))
  }

  /** After the store's head or its edits have changed. `state` spares applying the edits again. */
  protected followHead(state = this.edited(this.head.state, this.blocks.edits)): void {
    this.#engine = this.engineAt(state)
    this.#state = state
    this.#validator = undefined
  }
}
