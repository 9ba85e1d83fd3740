/** One named node: its own copy of the chain, its ports, its metrics and its log. */
import { createHash } from 'node:crypto'
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type KeyPair, keyPair, type OpaqueExtrinsic, toHex } from '../../../core'
import {
  type Declared,
  Keystore,
  type Listening,
  logActivity,
  Logger,
  measure,
  type Metrics,
  Node,
  type NodeSetup,
  type PeerInfo,
  RpcService,
  serveMetrics,
  serveRpc,
  VERSION,
} from '../../../node'
import type { NodePlan } from '../files/plan'
import { Gate } from './gate'
import { NETWORK_METRICS } from './metrics'

const MAJOR_SYNC_BLOCKS = 5

/** What a node needs from the others of its chain. */
export interface Surroundings {
  readonly setup: NodeSetup
  readonly folder: string
  readonly height: number
  readonly up: readonly Peer[]
  now(): number
  catchUp(peer: Peer): void
  gossip(from: Peer, extrinsic: OpaqueExtrinsic): void
}

export class Peer {
  readonly name: string
  /** What a collator signs its candidates with. */
  readonly key: KeyPair
  readonly keystore: Keystore
  readonly logPath: string
  /** Where its scripts run. */
  readonly folder: string
  readonly logger: Logger
  readonly gates = { rpc: new Gate(), metrics: new Gate() }
  status: 'up' | 'paused' | 'stopped' = 'stopped'
  /** When it comes back from a restart. */
  returnsAt: number | undefined
  node!: Node
  service!: RpcService
  metrics!: Metrics
  measured!: Declared<typeof NETWORK_METRICS>
  #servers: Listening[] = []

  constructor(
    readonly plan: NodePlan,
    private readonly chain: Surroundings,
  ) {
    this.name = plan.name
    this.key = keyPair(`//${plan.keyName}`)
    this.keystore = new Keystore([`//${plan.keyName}`])
    this.folder = join(chain.folder, 'nodes', plan.name)
    this.logPath = join(chain.folder, `${plan.name}.log`)
    this.logger = new Logger(
      (line) => this.#write(line),
      plan.log,
      () => chain.now(),
    )
  }

  get info(): PeerInfo {
    const { hash: bestHash, number: bestNumber } = this.node.head
    return { peerId: this.service.peerId(), roles: this.plan.isAuthority ? 'AUTHORITY' : 'FULL', bestHash, bestNumber }
  }

  async open(): Promise<void> {
    await this.gates.rpc.listen(this.plan.rpcPort)
    await this.gates.metrics.listen(this.plan.metricsPort)
    mkdirSync(this.folder, { recursive: true })
    writeFileSync(this.logPath, '')
    await this.start()
  }

  /** After a stop it has its blocks again, and an empty pool and new metrics. */
  async start(): Promise<void> {
    const { chain, plan, logger } = this
    const node = (this.node = new Node({
      ...chain.setup,
      database: this.node?.blocks.database,
      keystore: this.keystore,
    }))
    const others = (): Peer[] => chain.up.filter((peer) => peer !== this)
    const membership = { isAuthority: plan.isAuthority, peers: () => others().map((peer) => peer.info) }
    // As in Zombienet, so that a node has its id in every run.
    const nodeKey = toHex(createHash('sha256').update(plan.name).digest())
    const service = (this.service = new RpcService(node, { membership, nodeKey }))
    this.metrics = measure(service, plan.name, plan.metricPrefix)
    this.measured = this.metrics.declare(NETWORK_METRICS)
    this.metrics.beforeReading(() => {
      this.measured.substrate_sub_libp2p_peers_count.set(others().length)
      this.measured.substrate_sub_libp2p_is_major_syncing.set(
        Number(chain.height - node.head.number > MAJOR_SYNC_BLOCKS),
      )
    })
    logActivity(service, logger)
    node.events.on('submitted', ({ extrinsic, source }) => source === 'External' && chain.gossip(this, extrinsic))

    const rpc = await serveRpc(service, { port: 0 })
    const metrics = await serveMetrics(this.metrics, service, { port: 0 })
    this.#servers = [rpc, metrics]
    this.gates.rpc.leadTo(rpc.port)
    this.gates.metrics.leadTo(metrics.port)
    for (const line of [
      `Palletry ${VERSION}`,
      `📋 Chain specification: ${node.info.name}`,
      `🏷  Node name: ${plan.name}`,
      `👤 Role: ${plan.isAuthority ? 'AUTHORITY' : 'FULL'}`,
      `📦 Highest known block at #${node.head.number}`,
      `Running JSON-RPC server: addr=127.0.0.1:${this.gates.rpc.port}`,
    ]) {
      logger.log('info', 'substrate', line)
    }
    this.returnsAt = undefined
    this.#comeUp()
  }

  pause(): void {
    if (this.status !== 'up') return
    this.status = 'paused'
    for (const gate of Object.values(this.gates)) gate.hold(true)
  }

  resume(): void {
    if (this.status !== 'paused') return
    for (const gate of Object.values(this.gates)) gate.hold(false)
    this.#comeUp()
  }

  async stop(): Promise<void> {
    this.status = 'stopped'
    for (const gate of Object.values(this.gates)) gate.leadTo(undefined)
    await Promise.all(this.#servers.splice(0).map((server) => server.close()))
  }

  async close(): Promise<void> {
    await this.stop()
    for (const gate of Object.values(this.gates)) gate.close()
  }

  #comeUp(): void {
    this.status = 'up'
    this.chain.catchUp(this)
  }

  #write(line: string): void {
    try {
      appendFileSync(this.logPath, `${line}\n`)
    } catch {
      // A log that was deleted, or a full disk, must not stop the network.
    }
  }
}
