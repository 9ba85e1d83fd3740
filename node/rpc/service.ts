import { randomBytes } from 'node:crypto'
import { EventEmitter } from 'node:events'
import { type Hex, lazy, toHex } from '../../core'
import type { Node } from '../node'
import { LIMITS, type Limits } from './limits'
import { Lookahead } from './lookahead'
import { type Membership, peerIdOf } from './membership'
import { type Job, Permits } from './permits'

export interface RpcCall {
  readonly protocol: 'ws' | 'http'
  /** `unknown` for a name that the node does not have, so that a client's text goes no further. */
  readonly method: string
}

interface RpcEvents {
  opened: []
  closed: []
  /** A request was refused for its headers, or for the number of connections. */
  turnedAway: [reason: string]
  started: [call: RpcCall]
  finished: [call: RpcCall, isError: boolean, milliseconds: number]
}

interface ServiceOptions {
  readonly limits?: Partial<Limits>
  readonly allowsUnsafe?: boolean
  readonly membership?: Membership
  /** The secret seed of the peer id. A random one unless given. */
  readonly nodeKey?: Hex | undefined
  /** How many worker threads help with the signatures of a burst. None unless given. */
  readonly signatureThreads?: number
}

const defaults = new WeakMap<Node, RpcService>()

/** What all of a node's clients share. */
export class RpcService extends EventEmitter<RpcEvents> {
  readonly limits: Limits
  readonly allowsUnsafe: boolean
  readonly membership: Membership | undefined
  readonly peerId: () => string
  readonly lookahead: Lookahead
  readonly permits = { heavy: new Permits('heavy'), bulk: new Permits('bulk') }

  constructor(
    readonly node: Node,
    { limits, allowsUnsafe = true, membership, nodeKey, signatureThreads = 0 }: ServiceOptions = {},
  ) {
    super()
    this.limits = { ...LIMITS, ...limits }
    this.lookahead = new Lookahead(node, signatureThreads)
    this.membership = membership
    this.peerId = lazy(() => peerIdOf(nodeKey ?? toHex(randomBytes(32))))
    this.allowsUnsafe = allowsUnsafe
  }

  /** The one with the default settings. */
  static of(node: Node): RpcService {
    return defaults.get(node) ?? (defaults.set(node, new RpcService(node)).get(node) as RpcService)
  }

  health(): { peers: number; isSyncing: boolean; shouldHavePeers: boolean } {
    return { peers: this.membership?.peers().length ?? 0, isSyncing: false, shouldHavePeers: false }
  }

  run<T>(job: Job<T>, signal: AbortSignal): T | Promise<T> {
    return this.permits[job.pool].run(job, signal)
  }
}
