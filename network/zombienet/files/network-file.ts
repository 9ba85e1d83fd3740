/** From a network file to a plan. */
import { dirname } from 'node:path'
import { describe, messageOf, stringifyJson } from '../../../core'
import { type LogFilter, parseLogFilter } from '../../../node'
import { checkPlan } from './check-plan'
import { parseByExtension } from './formats'
import { allNodes, type ChainPlan, type NetworkPlan, type NodePlan, type ParaPlan } from './plan'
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
const NODE_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,63}$/u
const METRIC_PREFIX = /^[A-Za-z_]\w*$/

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
        keyName: name.charAt(0).toUpperCase() + name.slice(1),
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
  const file = renderFile(path, variables)
  const content = parseByExtension(path, file)
  const ignored = new Set<string>()
  try {
    const parsed = networkSchema(ignored).safeParse(content ?? {}, {
      error: ({ input }) => (input === undefined ? 'it is missing' : void file.ensureIsSet(stringifyJson(input))),
    })
    const [issue] = parsed.error?.issues ?? []
    if (issue) throw new Error([issue.path.join('.'), issue.message].filter(Boolean).join(': '))
    const plan = planOf(path, parsed.data as NetworkEntries, ignored)
    // An unset variable matters only where it has reached the plan.
    file.ensureIsSet(stringifyJson([plan, allNodes(plan).map(({ log }) => [...log])]))
    checkPlan(plan)
    return plan
  } catch (cause) {
    if (cause instanceof FileError) throw cause
    file.ensureIsSet(messageOf(cause))
    throw new FileError(`${path}: ${messageOf(cause)}`, { cause })
  }
}
