/** `zombie.json`, which is also what a test's scripts get as `networkInfo`. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { toHex } from '../../../core'
import { formatSpec } from '../../../genesis/spec'
import { LOOPBACK } from '../../../node'
import type { ParaId } from '../../../runtime/parachains'
import type { Blueprint } from './blueprint'
import type { Replicas } from './replicas'

export interface NodeInfo {
  readonly name: string
  readonly wsUri: string
  readonly prometheusUri: string
  readonly logPath: string
  readonly group: string | undefined
  readonly parachainId: ParaId | undefined
  readonly userDefinedTypes: unknown
}

interface ParaInfo {
  readonly chainSpecPath: string
  readonly wasmPath: string
  readonly statePath: string
  readonly nodes: readonly NodeInfo[]
}

export interface NetworkInfo {
  readonly tmpDir: string
  readonly chainSpecPath: string
  readonly relay: readonly NodeInfo[]
  readonly paras: Readonly<Record<ParaId, ParaInfo>>
  readonly nodesByName: Readonly<Record<string, NodeInfo>>
}

/** Also writes the files that it names. */
export function describeNetwork(
  blueprint: Blueprint,
  relayChain: Replicas,
  paraChains: ReadonlyMap<ParaId, Replicas>,
  userDefinedTypes: unknown,
): NetworkInfo {
  const tmpDir = relayChain.folder
  const write = (name: string, text: string): string => (writeFileSync(join(tmpDir, name), text), join(tmpDir, name))
  const nodesOf = (chain: Replicas | undefined, parachainId?: ParaId): NodeInfo[] =>
    (chain?.peers ?? []).map(({ name, gates, logPath, plan: { group } }) => ({
      name,
      wsUri: `ws://${LOOPBACK}:${gates.rpc.port}`,
      prometheusUri: `http://${LOOPBACK}:${gates.metrics.port}/metrics`,
      logPath,
      group,
      parachainId,
      userDefinedTypes,
    }))
  const relay = nodesOf(relayChain)
  const paras = blueprint.paras.map(({ plan: { id }, spec, args }): [ParaId, ParaInfo] => [
    id,
    {
      chainSpecPath: write(`${id}.json`, formatSpec(spec)),
      wasmPath: write(`${id}.wasm.hex`, toHex(args.validationCode)),
      statePath: write(`${id}.state.hex`, toHex(args.genesisHead)),
      nodes: nodesOf(paraChains.get(id), id),
    },
  ])
  const nodes = [...relay, ...paras.flatMap(([, para]) => para.nodes)]
  return {
    tmpDir,
    chainSpecPath: write('relay.json', formatSpec(blueprint.relay.spec)),
    relay,
    paras: Object.fromEntries(paras),
    nodesByName: Object.fromEntries(nodes.map((node) => [node.name, node])),
  }
}
