import type { ProviderInterface } from '@polkadot/rpc-provider/types'
import type { Registry } from '@polkadot/types/types'
import type { Codec } from 'scale-ts'
import {
  type AccountId,
  Call,
  type ChainDescription,
  decodeEvents,
  describe,
  encode,
  Extrinsic,
  finish,
  fromAddress,
  type Hash,
  isRecord,
  type OpaqueExtrinsic,
  Origin,
  Overlay,
  ROOT,
  signed,
  type Signer,
  type SigningChoices,
  stateDifferences,
  toCodec,
  type Type,
  type Variant,
  type Weight,
} from '../../core'
import {
  type BuildMode,
  changesOf,
  dryRun,
  ensureBlockCount,
  fork,
  impersonate,
  type Node,
  resolveBlock,
  revert,
  sealingFor,
  setHead,
  signWith,
  snapshot,
  type Snapshot,
  type Status,
  timeTravel,
  unwind,
} from '../../node'
import {
  type Layout,
  type RuntimeDefinition,
  runtimeOf,
  Runtimes,
  tryState,
  tryUpgrade,
  TypeScriptEngine,
} from '../../runtime'
import { InProcessProvider } from './provider'
import { idOf, receiptOf, withCall, withEvents } from './receipts'
import { polkadotJsRegistry } from './registry'
import type {
  Apis,
  BlockId,
  BlockReport,
  Constants,
  DryRunReport,
  Editor,
  ErrorIn,
  ExtrinsicReceipt,
  OriginIn,
  Query,
  Receipt,
  RemovedBlock,
  StorageChange,
  Tx,
  View,
} from './types'
import { decodedChanges, storageOf, txOf, viewOf } from './view'

const UPGRADE_BLOCKS = 1000

export type SubmitOptions = Partial<SigningChoices>

/** Such as `ChainOf<typeof frequency>`. */
export type ChainOf<Definition> = Definition extends RuntimeDefinition<infer L> ? Chain<L> : never

/** Lets a matcher print the call that was refused. */
function naming<T>(call: Call, attempt: () => T): T {
  try {
    return attempt()
  } catch (error) {
    throw withCall(error, call)
  }
}

/** By its id or its address. */
function accountOf(account: string): AccountId {
  const id = /^0x[\da-f]{64}$/i.test(account) ? account.toLowerCase() : fromAddress(account)
  if (!id) throw new TypeError(`expected an account’s id or address, got ${describe(account)}`)
  return id as AccountId
}

function originOf(who: Origin | AccountId | Signer<Variant>): Origin {
  if (typeof who === 'string') return signed(accountOf(who))
  if (isRecord(who) && 'pallet' in who) return who as Origin
  if (isRecord(who) && 'id' in who) return signed(who.id as AccountId)
  if (isRecord(who) && typeof who.address === 'string') return originOf(who.address as AccountId)
  throw new TypeError(`expected a key such as alice, an account, ROOT or a pallet’s origin, got ${describe(who)}`)
}

/** A chain in a test. Everything that it does is synchronous. */
export class Chain<L extends Layout> implements View<L> {
  /** Makes calls. Nothing happens until one is submitted or dispatched. */
  readonly tx: Tx<L>
  /** Reads storage at the head. */
  readonly query: Query<L>
  readonly constants: Constants<L>
  readonly apis: Apis<L>
  readonly #node: Node

  /** @internal */
  constructor(node: Node) {
    this.#node = node
    this.tx = txOf(node.engine.description)
    const { query, constants, apis } = viewOf<L>(node.engine, () => node.state)
    this.query = query
    this.constants = constants
    this.apis = apis
  }

  get head(): BlockId {
    return idOf(this.#node.head)
  }

  /** The state at an earlier block, by its number, its hash or a negative offset from the head. */
  at(block: number | Hash): View<L> {
    const state = this.#node.stateOf(resolveBlock(this.#node, block))
    return viewOf(this.#node.engineAt(state), () => state)
  }

  /**
   * Signs a call, takes it through the pool and seals it. A failed call is a receipt with an `error`. A transaction
   * that the chain refuses throws.
   */
  submit(signer: Signer<Variant>, call: Call, options?: SubmitOptions): ExtrinsicReceipt<L> {
    return naming(call, () => this.#include(this.#sign(signer, call, options)))
  }

  submitUnsigned(call: Call): ExtrinsicReceipt<L> {
    return naming(call, () => this.#include(Extrinsic.unsigned(call, this.#description.scope)))
  }

  /** Signs a call and leaves it in the pool for a later block. Returns the transaction's hash. */
  send(signer: Signer<Variant>, call: Call, options?: SubmitOptions): Hash {
    const extrinsic = this.#sign(signer, call, options)
    return naming(call, () => this.#node.submit({ extrinsic, source: 'Local' }))
  }

  /** Makes a call in a new block, from an account or any other origin, with no key, nonce or fee. */
  dispatch(origin: OriginIn<L> | AccountId | Signer<Variant>, call: Call): Receipt<L> {
    return this.dispatchAll([[origin, call]])[0] as Receipt<L>
  }

  /** The same for many calls, in order and in one block. One that fails does not stop the others. */
  dispatchAll(
    calls: readonly (readonly [origin: OriginIn<L> | AccountId | Signer<Variant>, call: Call])[],
  ): Receipt<L>[] {
    const description = this.#description
    const dispatches = calls.map(([origin, call]) => ({
      origin: this.encode(Origin, originOf(origin)),
      call: this.encode(Call, call),
    }))
    const { block, dispatched } = this.#node.seal({ dispatches })
    const events = decodeEvents(description, block.body.events)
    return dispatched.map((applied, at) => receiptOf<L, object>(block, events, applied, calls[at]?.[1] as Call, {}))
  }

  /** Seals one block with the pool's ready transactions. */
  produceBlock(): BlockReport<L> {
    // A block that upgrades the runtime still has the old one's types.
    const description = this.#description
    const { block, included } = this.#node.seal()
    const events = decodeEvents(description, block.body.events)
    const receipts = [...included].map(([{ extrinsic }, applied]) =>
      receiptOf<L, { hash: Hash }>(block, events, applied, Extrinsic.from(extrinsic, description.scope).call, {
        hash: extrinsic.hash,
      }),
    )
    return withEvents({ ...idOf(block), receipts }, events)
  }

  produceBlocks(count: number): BlockId {
    ensureBlockCount(count, `produce ${describe(count)} blocks`)
    for (let built = 0; built < count; built++) this.#node.seal()
    return this.head
  }

  /** Changes the state at the head without a block. If `change` throws, nothing has changed. */
  edit<T>(change: (editor: Editor<L>) => T): T {
    const { engine, state } = this.#node
    const overlay = new Overlay(state)
    const pallets = engine instanceof TypeScriptEngine ? engine.runtime.provided : {}
    const result = engine.description.run(overlay, () =>
      change({ storage: storageOf(engine.description), pallets } as Editor<L>),
    )
    this.#node.edit(overlay.changes())
    return result
  }

  /** What a call from this account would do in the next block, fee included. It needs no key, and changes nothing. */
  dryRun(sender: Signer<Variant> | AccountId, call: Call, options?: SubmitOptions): DryRunReport<L> {
    const node = this.#node
    const extrinsic = impersonate(
      node,
      node.head,
      typeof sender === 'string' ? accountOf(sender) : sender,
      call,
      options,
    )
    const { description, outcome, events, differences } = naming(call, () => dryRun(node, node.head, extrinsic))
    const report = { error: outcome.error as ErrorIn<L>, changes: decodedChanges(description, differences) }
    return withCall(withEvents<L, typeof report>(report, events), call)
  }

  /** Each value that differs between two blocks, with the old and the new. `to` is the head unless given. */
  changes(from: number | Hash, to: number | Hash = this.head.hash): StorageChange[] {
    const node = this.#node
    const after = node.stateOf(resolveBlock(node, to))
    return decodedChanges(node.engineAt(after).description, stateDifferences(resolveBlock(node, from).state, after))
  }

  /** Notes the state, the pool and the clock. */
  snapshot(): Snapshot {
    return snapshot(this.#node)
  }

  /** A snapshot can be reverted to any number of times, and in any order. */
  revert(to: Snapshot): void {
    revert(this.#node, to)
  }

  /** A chain of its own that starts as this one is now. */
  fork(): Chain<L> {
    return new Chain(fork(this.#node))
  }

  /** Makes a block the head: by its number, its hash or a negative offset. Later blocks stay, as a fork. */
  setHead(block: number | Hash): BlockId {
    finish(setHead(this.#node, resolveBlock(this.#node, block)))
    return this.head
  }

  /** Deletes the last blocks, and returns them, oldest first. */
  unwind(count: number): RemovedBlock[] {
    const node = this.#node
    const removed: RemovedBlock[] = []
    unwind(node, count, (block) => {
      const changes = decodedChanges(node.engineAt(block.state).description, changesOf(node, block))
      removed.push({ ...idOf(block), extrinsics: block.body.extrinsics, senders: block.body.senders, changes })
    })
    return removed.reverse()
  }

  /** Sets the head's time. Later blocks go on from it. */
  timeTravel(to: Date | string | number | bigint): void {
    timeTravel(this.#node, to)
  }

  /** When the transactions that clients send get their blocks. */
  setBlockBuildMode(mode: BuildMode): void {
    this.#node.sealer.set(sealingFor(mode))
  }

  /** Calls a JSON-RPC method, as a client would. Rejects with an error that has the answer's `code` and `data`. */
  rpc(method: string, ...params: unknown[]): Promise<unknown> {
    return new InProcessProvider(this.#node).send(method, params)
  }

  /** For `ApiPromise.create({ provider })`. It needs no socket. */
  polkadotJsProvider(): ProviderInterface {
    return new InProcessProvider(this.#node)
  }

  /** A polkadot.js registry with this chain's types, for code that builds or reads its codecs without an API. */
  polkadotJsRegistry(): Registry {
    return polkadotJsRegistry(this.#node)
  }

  /** SCALE, for what gets signed or hashed. It knows the runtime's own types, such as `Call`. */
  encode<T>(type: Type<T>, value: NoInfer<T>): Uint8Array {
    return encode(type, value, this.#description.scope)
  }

  /** A scale-ts `Codec` for any type, the runtime's own included. */
  codec<T>(type: Type<T>): Codec<T> {
    return toCodec(type, this.#description.scope)
  }

  /** The bytes of `:code` for a runtime, which this chain can run from now on. */
  codeOf(definition: RuntimeDefinition): Uint8Array {
    const { code } = runtimeOf(definition)
    const { engines } = this.#node
    if (!(engines instanceof Runtimes)) throw new TypeError('this chain runs no TypeScript runtimes')
    engines.add(definition)
    return code.slice()
  }

  /** Sets the code as root, and builds the block that migrates storage. Returns this chain with the new types. */
  upgrade<Next extends Layout>(definition: RuntimeDefinition<Next>): Chain<Next> {
    const setCode = { pallet: 'System', name: 'setCode', args: { code: this.codeOf(definition) } }
    const before = this.#node.engine
    const { error } = this.dispatch(ROOT as OriginIn<L>, setCode)
    if (error) throw new Error(`the upgrade is refused: ${error}`)
    // A parachain takes its new code later, at the relay chain's signal.
    for (let waited = 0; this.#node.engine === before; waited++) {
      if (waited === UPGRADE_BLOCKS) throw new Error(`the relay chain has not allowed the upgrade in ${waited} blocks`)
      this.#node.seal()
    }
    this.#node.seal()
    return new Chain(this.#node)
  }

  /** Runs an upgrade with all its checks on a copy of the state. Throws at the first that fails; returns its weight. */
  tryUpgrade(definition: RuntimeDefinition): Weight {
    const next = runtimeOf(definition)
    return next.read(this.#node.state, () => tryUpgrade(next))
  }

  /** Throws if any storage does not decode, has the wrong version or breaks a pallet's rules. */
  tryState(): void {
    const { engine, state } = this.#node
    if (!(engine instanceof TypeScriptEngine)) throw new TypeError('only a TypeScript runtime has these checks')
    engine.runtime.read(state, () => tryState(engine.runtime))
  }

  get #description(): ChainDescription {
    return this.#node.engine.description
  }

  #sign(signer: Signer<Variant>, call: Call, options?: SubmitOptions): OpaqueExtrinsic {
    if (typeof signer?.sign !== 'function')
      throw new TypeError(`expected a signer such as alice, got ${describe(signer)}`)
    const nonce = options?.nonce ?? this.#node.pool.nextNonce(signer.id)
    return signWith(this.#node.validator, signer, call, { ...options, nonce })
  }

  #include(extrinsic: OpaqueExtrinsic): ExtrinsicReceipt<L> {
    const { pool } = this.#node
    const { hash } = extrinsic
    const seen: Status[] = []
    this.#node.submit({ extrinsic, source: 'Local', watcher: (status) => seen.push(status) })
    while (seen.at(-1)?.type === 'ready') {
      const receipt = this.produceBlock().receipts.find((each) => each.hash === hash)
      if (receipt) return receipt
    }
    const last = seen.at(-1)
    if (last?.type === 'invalid') throw last.cause
    const waiting = pool.get(hash)
    if (waiting) pool.discard(waiting, { type: 'dropped' })
    throw new Error(
      waiting ? 'the transaction would wait for an earlier one: use send' : `the transaction was ${last?.type}`,
    )
  }
}
