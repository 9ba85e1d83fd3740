/** What a network file asks for, with every node named and every default applied. */
import type { LogFilter } from '../../../node'
import type { ParaId } from '../../../runtime/parachains'
import type { Channel } from '../../genesis'

export interface NodePlan {
  readonly name: string
  /** As in Zombienet, the keys of `alice` are `//Alice`, also if she has to be renamed. */
  readonly keyName: string
  readonly group: string | undefined
  /** A validator, or a collator. */
  readonly isAuthority: boolean
  readonly balance: bigint | undefined
  /** 0 takes a free one. */
  readonly rpcPort: number
  readonly metricsPort: number
  readonly metricPrefix: string
  readonly log: LogFilter
}

export interface ChainPlan {
  readonly chain: string | undefined
  readonly specPath: string | undefined
  readonly overrides: Readonly<Record<string, unknown>> | undefined
  readonly nodes: readonly NodePlan[]
}

export interface ParaPlan extends ChainPlan {
  readonly id: ParaId
  readonly registration: 'genesis' | 'afterwards' | 'none'
  readonly isParachain: boolean
}

export interface NetworkPlan {
  readonly path: string
  /** Paths in the file start here. */
  readonly folder: string
  readonly relay: ChainPlan & { readonly usesStashes: boolean }
  readonly paras: readonly ParaPlan[]
  readonly channels: readonly Channel[]
  /** For polkadot.js, in scripts. */
  readonly types: unknown
  /** Keys and arguments that were given and change nothing here. */
  readonly ignored: readonly string[]
  readonly notices: readonly string[]
}

export function allNodes({ relay, paras }: Pick<NetworkPlan, 'relay' | 'paras'>): NodePlan[] {
  return [relay, ...paras].flatMap(({ nodes }) => nodes)
}
