import { type Engine, type Hash, RpcError } from '../../../core'
import type { Node } from '../../node'
import type { StoredBlock } from '../../store'
import type { Client, Sink } from '../method'
import { listen } from './common'
import { Operations } from './operations'

/** About a minute's worth, as the specification suggests. */
const FINAL_BLOCKS_AT_THE_START = 10

function runtimeJson({ version }: Engine): unknown {
  const { specName, implName, specVersion, implVersion, transactionVersion, apis } = version
  const spec = { specName, implName, specVersion, implVersion, transactionVersion, apis: Object.fromEntries(apis) }
  return { type: 'valid', spec }
}

/** One `chainHead_v1_follow`: what its client has been told, and which blocks it has pinned. */
export class Follow {
  readonly operations: Operations
  readonly #pinned = new Map<Hash, { readonly block: StoredBlock; readonly release: () => void }>()
  /** The last final block that was announced and those after it, parents first, each with its runtime. */
  #tree = new Map<Hash, { readonly block: StoredBlock; readonly engine: Engine }>()
  #best: Hash | undefined
  readonly #listeners: (() => void)[]

  constructor(
    private readonly node: Node,
    private readonly sink: Sink,
    private readonly client: Client,
    readonly withRuntime: boolean,
  ) {
    this.operations = new Operations(sink, client)
    this.#initialize()
    this.#listeners = [
      listen(node, 'imported', (block) => this.#announce(block)),
      listen(node, 'head', (block) => this.#announceBest(block)),
      listen(node, 'finalized', (blocks) => this.#announceFinal(blocks)),
      // Finality cannot be taken back within one subscription.
      listen(node, 'rewound', () => this.#stop()),
    ]
  }

  pinned(hash: Hash): StoredBlock {
    const pin = this.#pinned.get(hash)
    if (!pin) throw new RpcError(-32801, 'Invalid block hash', `${hash} is not pinned`)
    return pin.block
  }

  unpin(hashes: readonly Hash[]): void {
    if (new Set(hashes).size < hashes.length)
      throw new RpcError(-32804, 'Received duplicate hashes for the `chainHead_unpin` method')
    for (const hash of hashes) this.pinned(hash)
    for (const hash of hashes) {
      this.#pinned.get(hash)?.release()
      this.#pinned.delete(hash)
    }
  }

  close(): void {
    for (const stop of this.#listeners) stop()
    this.operations.stopAll()
    this.unpin([...this.#pinned.keys()])
  }

  #initialize(): void {
    const { blocks, head } = this.node
    const { finalized, statesFrom, bodiesFrom } = blocks.position
    const from = Math.min(Math.max(finalized + 1 - FINAL_BLOCKS_AT_THE_START, statesFrom, bodiesFrom), finalized)
    const recent = [...blocks.range(from, finalized)]
    // polkadot-api takes the one runtime that it is told of to be that of all these blocks.
    const engines = recent.map((block) => this.node.engineAt(this.node.stateOf(block)))
    const final = recent.slice(engines.findLastIndex((each) => each !== engines.at(-1)) + 1)
    for (const block of final) this.#pin(block)
    const engine = this.#plant(blocks.finalized)
    const finalizedBlockRuntime = this.withRuntime ? runtimeJson(engine) : undefined
    this.sink.notify({
      event: 'initialized',
      finalizedBlockHashes: final.map(({ hash }) => hash),
      finalizedBlockRuntime,
    })
    // Blocks above the head are what a move of the head left behind. They are announced only if they are built on.
    for (const block of blocks.range(finalized + 1, head.number)) {
      this.#announce(block)
      for (const side of blocks.sideBlocksAt(block.number))
        if (this.#tree.has(side.header.parentHash)) this.#announce(side)
    }
    this.#announceBest(head)
  }

  #pin(block: StoredBlock): void {
    if (!this.#pinned.has(block.hash)) this.#pinned.set(block.hash, { block, release: this.node.blocks.pin(block) })
  }

  #plant(block: StoredBlock): Engine {
    const engine = this.node.engineAt(this.node.stateOf(block))
    this.#tree.set(block.hash, { block, engine })
    return engine
  }

  /** With any ancestors that the client has not heard of, oldest first. */
  #announce(newest: StoredBlock): void {
    const unheard: StoredBlock[] = []
    for (let block = newest; !this.#tree.has(block.hash); block = this.node.blocks.parentOf(block)) unheard.push(block)
    for (const block of unheard.reverse()) {
      const { parentHash } = block.header
      const engine = this.#plant(block)
      const change = engine === this.#tree.get(parentHash)?.engine ? null : runtimeJson(engine)
      this.#pin(block)
      this.sink.notify({
        event: 'newBlock',
        blockHash: block.hash,
        parentBlockHash: parentHash,
        newRuntime: this.withRuntime ? change : undefined,
      })
    }
  }

  #announceBest(block: StoredBlock): void {
    if (block.hash === this.#best) return
    this.#announce(block)
    this.#best = block.hash
    this.sink.notify({ event: 'bestBlockChanged', bestBlockHash: block.hash })
  }

  #announceFinal(blocks: readonly StoredBlock[]): void {
    const [[oldRoot], final] = [this.#tree.keys(), new Set(blocks.map(({ hash }) => hash))]
    const root = blocks.at(-1) as StoredBlock
    const old = this.#tree
    const prunedBlockHashes: Hash[] = []
    this.#tree = new Map()
    for (const [hash, entry] of old) {
      if (hash === root.hash || this.#tree.has(entry.block.header.parentHash)) this.#tree.set(hash, entry)
      else if (hash !== oldRoot && !final.has(hash)) prunedBlockHashes.push(hash)
    }
    this.sink.notify({ event: 'finalized', finalizedBlockHashes: [...final], prunedBlockHashes })
    if (this.#pinned.size - this.#tree.size >= this.client.limits.pinnedFinalBlocks) this.#stop()
  }

  #stop(): void {
    this.sink.notify({ event: 'stop' })
    this.sink.end()
  }
}
