/** A running network of named nodes, all in this process. */
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { messageOf, stringifyJson } from '../../../core'
import type { ParaId } from '../../../runtime/parachains'
import { RelayView } from '../../collation'
import type { NetworkPlan } from '../files/plan'
import { type Blueprint, blueprintOf } from './blueprint'
import { type Chore, submitAsRoot } from './chores'
import { describeNetwork, type NetworkInfo } from './description'
import type { Peer } from './peer'
import { Replicas } from './replicas'
import { Slots } from './slots'
import type { ChainSources } from './specs'
import { ownTimeline, type Timeline, wallTimeline } from './timeline'

export interface SpawnOptions {
  readonly sources: ChainSources
  /** A new temporary one unless given. */
  readonly folder?: string | undefined
  readonly isRealTime: boolean
}

export class Swarm {
  readonly relay: Replicas
  readonly paras: ReadonlyMap<ParaId, Replicas>
  readonly peers: ReadonlyMap<string, Peer>
  readonly notices: readonly string[]
  readonly infoPath: string
  /** Aborts when the network closes. */
  readonly signal: AbortSignal
  info!: NetworkInfo
  readonly #closing = new AbortController()
  readonly #slots: Slots
  #chores: readonly Chore[]

  constructor(
    private readonly plan: NetworkPlan,
    private readonly blueprint: Blueprint,
    readonly timeline: Timeline,
    folder: string,
  ) {
    const { relay, paras } = blueprint
    this.relay = new Replicas(plan.relay.nodes, relay.setup, folder, timeline.now)
    this.paras = new Map(
      paras.map(({ plan: { id, nodes }, setup }) => [id, new Replicas(nodes, setup, folder, timeline.now)]),
    )
    const peers = [this.relay, ...this.paras.values()].flatMap((chain) => chain.peers)
    this.peers = new Map(peers.map((peer) => [peer.name, peer]))
    this.notices = blueprint.notices
    this.infoPath = join(folder, 'zombie.json')
    this.signal = this.#closing.signal
    this.#slots = new Slots(this.relay, this.paras)
    this.#chores = blueprint.chores
  }

  async open(): Promise<void> {
    for (const peer of this.peers.values()) {
      await peer.open().catch((cause: unknown) => {
        throw new Error(`cannot start ${peer.name}: ${messageOf(cause)}`, { cause })
      })
    }
    this.info = describeNetwork(this.blueprint, this.relay, this.paras, this.plan.types)
    writeFileSync(this.infoPath, `${stringifyJson(this.info, 2)}\n`)
    this.#scheduleSlot()
  }

  /** The node is down until then, and the network goes on without it. */
  async restart(peer: Peer, seconds: number): Promise<void> {
    await peer.stop()
    if (seconds === 0) return peer.start()
    peer.returnsAt = this.timeline.now() + 1000 * seconds
    this.timeline.schedule(peer.returnsAt, () => peer.start())
  }

  async close(): Promise<void> {
    this.#closing.abort()
    this.timeline.stop()
    await Promise.all([...this.peers.values()].map((peer) => peer.close()))
  }

  #scheduleSlot(): void {
    const { blockTime } = (this.relay.peers[0] as Peer).node.engine
    this.timeline.schedule(this.timeline.now() + blockTime, () => {
      this.#scheduleSlot()
      this.#doChores()
      this.#slots.run()
    })
  }

  #doChores(): void {
    const [peer] = this.relay.up
    if (!peer) return
    this.#chores = this.#chores.filter((chore) => {
      const call = chore(new RelayView(peer.node))
      try {
        if (call) submitAsRoot(peer.node, call)
      } catch (cause) {
        peer.logger.log('error', 'zombienet', `Alice cannot send ${call?.name}: ${messageOf(cause)}`)
      }
      return call === undefined
    })
  }
}

export async function spawn(plan: NetworkPlan, { sources, folder, isRealTime }: SpawnOptions): Promise<Swarm> {
  const timeline = isRealTime ? wallTimeline() : ownTimeline(Date.now())
  const blueprint = blueprintOf(plan, sources, () => BigInt(timeline.now()))
  if (folder !== undefined) mkdirSync(folder, { recursive: true })
  const swarm = new Swarm(
    plan,
    blueprint,
    timeline,
    resolve(folder ?? mkdtempSync(join(tmpdir(), 'palletry-network-'))),
  )
  try {
    await swarm.open()
  } catch (error) {
    await swarm.close()
    throw error
  }
  return swarm
}
