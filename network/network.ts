import { describe } from '../core'
import type { RelayLayout } from '../genesis/relay/layout'
import {
  ensureBlockCount,
  type Node,
  revert,
  type RpcServer,
  RpcService,
  serveRpc,
  snapshot,
  type Snapshot,
} from '../node'
import type { Layout } from '../runtime'
import type { ParaGenesisArgs, ParaId } from '../runtime/parachains'
import { Chain } from '../testing/chain'
import { RelayView } from './collation'
import { genesisArgs } from './genesis'
import { waiting } from './queues'
import { type Para, Rounds } from './rounds'
import { type ChainBlock, type ChainName, type Trace, traceOf } from './trace'

const MAX_STEPS = 50

/** Each para's layout, by its id. The key is wider, so that the compiler takes `P[keyof P]` for a layout. */
export type ParaLayouts = Readonly<Record<PropertyKey, Layout>>

export interface NetworkSnapshot {
  /** @internal */
  readonly chains: ReadonlyMap<Node, Snapshot>
  /** @internal */
  readonly untraced: readonly ChainBlock[]
}

export interface ServedNetwork<P extends ParaLayouts> {
  /** Each chain's WebSocket address. */
  readonly relay: string
  readonly paras: { readonly [Id in keyof P]: string }
  close(): Promise<void>
}

/** A relay chain and its paras in a test. Apart from `serve`, everything that it does is synchronous. */
export class Network<P extends ParaLayouts, R extends Layout = RelayLayout> {
  readonly relay: Chain<R>
  /** A block of one of these, however it is asked for, is collated, checked, and included by two relay blocks. */
  readonly paras: { readonly [Id in keyof P]: Chain<P[Id]> }
  readonly #relay: RelayView
  readonly #paras: readonly Para[]
  readonly #nodes: ReadonlyMap<ChainName, Node>
  readonly #rounds: Rounds
  #untraced: ChainBlock[] = []

  /** @internal */
  constructor(rounds: Rounds, paras: readonly Para[]) {
    const relay = rounds.relay.node
    this.#relay = rounds.relay
    this.#paras = paras
    this.#nodes = new Map<ChainName, Node>([['relay', relay], ...paras.map(({ id, node }) => [id, node] as const)])
    this.#rounds = rounds
    this.relay = new Chain(relay)
    this.paras = Object.fromEntries(paras.map(({ id, node }) => [id, new Chain(node)])) as never
    for (const [chain, node] of this.#nodes)
      node.events.on('imported', (block) => this.#untraced.push({ chain, node, block }))
  }

  /** What registers a para that is not in the relay chain's genesis. */
  genesisOf(id: keyof P & ParaId): Pick<ParaGenesisArgs, 'genesisHead' | 'validationCode'> {
    const node = this.#nodes.get(id)
    if (!node) throw new RangeError(`the network has no para ${describe(id)}`)
    const { genesisHead, validationCode } = genesisArgs(node)
    return { genesisHead, validationCode }
  }

  /** Each parachain builds a block, in the order of the ids. The relay chain then backs and includes them. */
  step(count = 1): void {
    ensureBlockCount(count, `take ${describe(count)} steps`)
    for (let taken = 0; taken < count; taken++) this.#rounds.run(this.#paras)
  }

  /** Steps until no message or transaction waits. Returns the trace of all XCM since the last call. */
  settle({ maxSteps = MAX_STEPS }: { readonly maxSteps?: number } = {}): Trace {
    for (let taken = 0; ; taken++) {
      const left = this.#waiting()
      if (left.length === 0) return traceOf(this.#untraced.splice(0))
      if (!(taken < maxSteps)) throw new Error(`the network has not settled after ${taken} steps: ${left.join(', ')}`)
      this.step()
    }
  }

  snapshot(): NetworkSnapshot {
    const chains = new Map([...this.#nodes.values()].map((node) => [node, snapshot(node)]))
    return { chains, untraced: [...this.#untraced] }
  }

  revert(to: NetworkSnapshot): void {
    const { chains, untraced } = to
    if (!chains?.has(this.#relay.node)) throw new TypeError('expected a snapshot of this network')
    for (const [node, taken] of chains) revert(node, taken)
    this.#untraced = [...untraced]
  }

  /** Serves every chain on loopback, on free ports unless given. Meanwhile, messages are delivered by themselves. */
  async serve(ports: { readonly [Chain in keyof P | 'relay']?: number } = {}): Promise<ServedNetwork<P>> {
    const servers = new Map<ChainName, RpcServer>()
    const stopDelivering = this.#deliverByItself()
    const close = async (): Promise<void> => {
      stopDelivering()
      await Promise.all([...servers.values()].map((server) => server.close()))
    }
    try {
      for (const [chain, node] of this.#nodes) {
        servers.set(chain, await serveRpc(RpcService.of(node), { port: ports[chain] ?? 0 }))
      }
    } catch (error) {
      await close()
      throw error
    }
    const { relay, ...paras } = Object.fromEntries([...servers].map(([chain, { url }]) => [chain, url]))
    return { relay, paras, close } as ServedNetwork<P>
  }

  #waiting(): string[] {
    return waiting(
      this.#relay,
      this.#paras.filter(({ id }) => this.#relay.isParachain(id)),
    )
  }

  /** One step in each turn of the event loop, and no more than `MAX_STEPS` after a block that somebody asked for. */
  #deliverByItself(): () => void {
    let timer: NodeJS.Immediate | undefined
    const deliver = (stepsLeft: number): void => {
      clearImmediate(timer)
      timer = setImmediate(() => {
        try {
          if (stepsLeft === 0 || this.#waiting().length === 0) return
          this.step()
          deliver(stepsLeft - 1)
        } catch (cause) {
          clearImmediate(timer)
          this.#relay.node.events.emit('fault', cause)
        }
      })
    }
    const start = (): void => deliver(MAX_STEPS)
    for (const node of this.#nodes.values()) node.events.on('imported', start)
    return () => {
      clearImmediate(timer)
      for (const node of this.#nodes.values()) node.events.off('imported', start)
    }
  }
}
