/** The nodes of one chain. There is no consensus: they all follow one list of blocks, and each executes every block. */
import { type Header, messageOf, type OpaqueExtrinsic } from '../../../core'
import type { Built, NodeSetup, Replay } from '../../../node'
import type { NodePlan } from '../files/plan'
import { Peer, type Surroundings } from './peer'

interface Published {
  readonly header: Header
  readonly body: Replay
  readonly isFinal: boolean
}

export class Replicas implements Surroundings {
  readonly peers: readonly Peer[]
  readonly #blocks: Published[] = []

  constructor(
    plans: readonly NodePlan[],
    readonly setup: NodeSetup,
    readonly folder: string,
    readonly now: () => number,
  ) {
    this.peers = plans.map((plan) => new Peer(plan, this))
  }

  get height(): number {
    return this.#blocks.length
  }

  get up(): Peer[] {
    return this.peers.filter(({ status }) => status === 'up')
  }

  /** The validators or collators that are up. */
  get authorities(): Peer[] {
    return this.up.filter(({ plan }) => plan.isAuthority)
  }

  /** They take turns. */
  get nextAuthor(): Peer | undefined {
    const { authorities } = this
    return authorities[this.height % authorities.length]
  }

  publish(author: Peer, built: Built, isFinal: boolean): void {
    this.#blocks.push({ header: built.header, body: built.body, isFinal })
    if (author.status === 'up' && author.node.head.hash === built.header.parentHash) author.node.add(built, isFinal)
    for (const peer of this.up) this.catchUp(peer)
  }

  catchUp({ node }: Peer): void {
    for (const { header, body, isFinal } of this.#blocks.slice(node.head.number)) node.import(header, body, isFinal)
  }

  gossip(from: Peer, extrinsic: OpaqueExtrinsic): void {
    for (const { node, logger } of this.up.filter((peer) => peer !== from)) {
      try {
        node.submit({ extrinsic, source: 'Local' })
      } catch (cause) {
        logger.log('debug', 'txpool', `Did not take ${extrinsic.hash} from ${from.name}: ${messageOf(cause)}`)
      }
    }
  }
}
