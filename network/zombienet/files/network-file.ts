/** From a network file to a plan: every node named, every default applied and every reference checked. */
import { dirname } from 'node:path'
import { type LogFilter, parseLogFilter } from '../../../node'
import { describe, messageOf } from '../../../runtime'
import type { ParaId } from '../../../runtime/parachains'
import type { Channel } from '../../genesis'
import { parseByExtension } from './formats'
import {
  type ChainEntry,
  type GroupEntry,
  MAX_NODES,
  type NetworkEntries,
  networkSchema,
  type NodeEntry,
} from './schema'
import { FileError, renderFile } from './template'

/** It becomes a file's name. */
const NODE_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,63}$/u
const METRIC_PREFIX = /^[A-Za-z_]\w*$/

export interface NodePlan {
  readonly name: string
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

/** Of a node's arguments and variables, only those that set log levels have an effect. */
function logFilterOf(args: readonly string[], env: NodeEntry['env'] = [], ignored: Set<string>): LogFilter {
  const directives = env.filter(({ name }) => name === 'RUST_LOG').map(({ value }) => value)
  if (directives.length < env.length) ignored.add('env')
  // What follows `--` is for a collator's own relay node.
  const words = args.join(' ').trim().split(/\s+/)
  const own = words.includes('--') ? words.slice(0, words.indexOf('--')) : words
  for (let at = 0; at < own.length; at++) {
    const [isLog, inline] = /^(?:-l|--log(?![\w-]))=?(.*)/.exec(own[at] as string) ?? []
    if (isLog) directives.push(inline || (own[++at] ?? ''))
    else if (own[at]) ignored.add('args')
  }
  return parseLogFilter(directives.join(','))
}

const dashed = (name: string): string => name.replace(/\s+/g, '-')

function membersOf({ count, collator, name = collator?.name, ...group }: GroupEntry): [NodeEntry, string][] {
  if (name === undefined) throw new Error('a group has no name')
  const ports = { rpc_port: undefined, ws_port: undefined, prometheus_port: undefined }
  return Array.from({ length: count }, (_, index) => [
    { ...collator, ...group, ...ports, name: `${name}-${index}` },
    dashed(name),
  ])
}

function planChain(
  entry: ChainEntry & { prometheus_prefix?: string | undefined },
  [singles, groups]: [readonly NodeEntry[], readonly GroupEntry[]],
  ignored: Set<string>,
): ChainPlan {
  if (groups.reduce((sum, { count }) => sum + count, singles.length) > MAX_NODES) {
    throw new Error(`a network has at most ${MAX_NODES} nodes`)
  }
  const nodes = [...singles.map((node) => [node, undefined] as const), ...groups.flatMap(membersOf)].map(
    ([node, group]): NodePlan => {
      const name = dashed(node.name)
      if (!NODE_NAME.test(name)) {
        throw new Error(`the name ${describe(name)} must have up to 64 letters, digits, dots, dashes and underscores`)
      }
      const metricPrefix =
        node.prometheus_prefix ?? entry.prometheus_prefix ?? entry.default_prometheus_prefix ?? 'substrate'
      if (!METRIC_PREFIX.test(metricPrefix)) throw new Error(`${describe(metricPrefix)} cannot start a metric’s name`)
      const args = [entry.default_args, node.args, node.extra_args].flatMap((each) => each ?? [])
      return {
        name,
        group,
        isAuthority: node.validator ?? true,
        balance: node.balance,
        rpcPort: node.rpc_port ?? node.ws_port ?? 0,
        metricsPort: node.prometheus_port ?? 0,
        metricPrefix,
        log: logFilterOf(args, node.env, ignored),
      }
    },
  )
  return { chain: entry.chain, specPath: entry.chain_spec_path, overrides: entry.genesis, nodes }
}

/** Real files often give a collator the name of another chain's node. Zombienet numbers those, and so do we. */
function numberRepeatedCollators(relay: ChainPlan, paras: readonly ParaPlan[], notices: string[]): ParaPlan[] {
  const earlier = new Map(relay.nodes.map(({ name }) => [name, 1]))
  return paras.map((para) => {
    const nodes = para.nodes.map((node) => {
      const count = earlier.get(node.name)
      if (count)
        notices.push(`${node.name} is a duplicate name, so para ${para.id}’s collator is ${node.name}-${count}.`)
      return count ? { ...node, name: `${node.name}-${count}` } : node
    })
    for (const { name } of para.nodes) earlier.set(name, (earlier.get(name) ?? 0) + 1)
    return { ...para, nodes }
  })
}

function ensureDistinct<T>(values: readonly T[], fault: (value: T) => string): void {
  const seen = new Set<T>()
  for (const value of values) {
    if (seen.has(value)) throw new Error(fault(value))
    seen.add(value)
  }
}

export function allNodes({ relay, paras }: Pick<NetworkPlan, 'relay' | 'paras'>): NodePlan[] {
  return [relay, ...paras].flatMap(({ nodes }) => nodes)
}

function check(plan: NetworkPlan): void {
  const [nodes, ids] = [allNodes(plan), plan.paras.map(({ id }) => id)]
  if (nodes.length > MAX_NODES) throw new Error(`a network has at most ${MAX_NODES} nodes`)
  if (!plan.relay.nodes.some(({ isAuthority }) => isAuthority)) throw new Error('the relay chain has no validator')
  ensureDistinct(ids, (id) => `there is a duplicate para id, ${id}`)
  const names = [...nodes.map(({ name }) => name), ...new Set(nodes.flatMap(({ group }) => group ?? []))]
  ensureDistinct(
    names.map((name) => name.toLowerCase()),
    (name) => `there is a duplicate node or group name, ${describe(name)}`,
  )
  ensureDistinct(
    nodes.flatMap(({ rpcPort, metricsPort }) => [rpcPort, metricsPort]).filter(Boolean),
    (port) => `the port ${port} is given twice`,
  )
  for (const { sender, recipient } of plan.channels) {
    const missing = [sender, recipient].find((id) => !ids.includes(id))
    if (missing !== undefined)
      throw new Error(`the channel from ${sender} to ${recipient}: there is no para ${missing}`)
    if (sender === recipient) throw new Error(`para ${sender} has a channel to itself`)
  }
  ensureDistinct(
    plan.channels.map(({ sender, recipient }) => `from ${sender} to ${recipient}`),
    (channel) => `there is a duplicate channel, ${channel}`,
  )
}

function planOf(path: string, { relaychain, ...file }: NetworkEntries, ignored: Set<string>): NetworkPlan {
  const notices: string[] = []
  const relay = planChain(relaychain, [relaychain.nodes, relaychain.node_groups], ignored)
  const paras = file.parachains.map((para): ParaPlan => ({
    ...planChain(para, [[...(para.collator ? [para.collator] : []), ...para.collators], para.collator_groups], ignored),
    id: para.id,
    registration: para.add_to_genesis ? 'genesis' : para.register_para ? 'afterwards' : 'none',
    isParachain: para.onboard_as_parachain,
  }))
  return {
    path,
    folder: dirname(path),
    relay: { ...relay, usesStashes: relaychain.use_stash_for_validators },
    paras: numberRepeatedCollators(relay, paras, notices),
    channels: file.hrmp_channels.map(({ sender, recipient, max_capacity, max_message_size }) => ({
      sender,
      recipient,
      maxCapacity: max_capacity,
      maxMessageSize: max_message_size,
    })),
    types: file.types,
    ignored: [...ignored],
    notices,
  }
}

export function readNetworkFile(path: string, variables: object): NetworkPlan {
  const content = parseByExtension(path, renderFile(path, variables))
  const ignored = new Set<string>()
  try {
    const parsed = networkSchema(ignored).safeParse(content, {
      error: ({ input }) => (input === undefined ? 'it is missing' : undefined),
    })
    const [issue] = parsed.error?.issues ?? []
    if (issue) throw new Error([issue.path.join('.'), issue.message].filter(Boolean).join(': '))
    const plan = planOf(path, parsed.data as NetworkEntries, ignored)
    check(plan)
    return plan
  } catch (cause) {
    throw new FileError(`${path}: ${messageOf(cause)}`, { cause })
  }
}
