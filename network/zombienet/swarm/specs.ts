/** Each chain's spec: the one that the plan names, with the plan's nodes, overrides and paras in its genesis. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type AccountId, describe, keyPair } from '../../../core'
import { builtIn } from '../../../genesis/chains'
import type { RelayLayout } from '../../../genesis/relay/layout'
import { devValidator } from '../../../genesis/relay/validators'
import { type ChainSpec, codeOf, developmentSpec, readConfig } from '../../../genesis/spec'
import type { GenesisConfig, Runtime, Runtimes } from '../../../runtime'
import { type Channel, ensureIsParachain, type GenesisPara, withParas } from '../../genesis'
import type { ChainPlan, NetworkPlan, NodePlan, ParaPlan } from '../files/plan'
import { overridden } from './overrides'

const DEFAULT_BALANCE = 2_000_000_000_000n

const RELAY_NAME =
  /^((polkadot|kusama|westend|rococo|wococo|paseo|versi)([-_](local|dev))?|test-rococo|local|dev)([-_]testnet)?$/i
/** A development chain, or one of Polkadot's system chains. */
const DEVELOPMENT_NAME = /(^|[-_])(local|dev)([-_]testnet)?$|^(asset-hub|bridge-hub|collectives|coretime|people)-/i

/** What a chain that has no relay chain of its own is, when a plan makes it a para. */
const PARACHAIN_BUILDS = new Map([
  ['frequency', 'frequency-parachain'],
  ['frequency-v2', 'frequency-parachain'],
])

export interface ChainSources {
  /** A built-in chain's name, or the path of a chain spec or of a module that exports a runtime. */
  load(chain: string): ChainSpec
  /** With every runtime that has been loaded. */
  runtimes(): Runtimes
}

function fileOf({ chain, specPath }: ChainPlan, folder: string): string | undefined {
  if (/^https?:/i.test(specPath ?? '')) throw new Error('a chain spec from a URL is not supported: give a local file')
  const path = specPath ?? (/\.(json|[cm]?[jt]s)$/i.test(chain ?? '') ? chain : undefined)
  if (path === undefined) return undefined
  // Zombienet looks in the working folder alone.
  const found = [resolve(path), resolve(folder, path)].find((each) => existsSync(each))
  if (!found) throw new Error(`there is no file ${path}, from the working folder or from that of the network file`)
  return found
}

function accountsOf({ keyName }: NodePlan): AccountId[] {
  return ['', '//stash'].map((end) => keyPair(`//${keyName}${end}`).id)
}

/** A node's account and stash get its balance, or else the usual one unless the spec funds them. */
function withBalances(config: GenesisConfig, nodes: readonly NodePlan[]): GenesisConfig {
  const preset = config.Balances as { balances?: readonly (readonly [AccountId, bigint])[] } | undefined
  if (!preset) return config
  const balances = new Map(preset.balances)
  for (const node of nodes) {
    for (const account of accountsOf(node))
      balances.set(account, node.balance ?? balances.get(account) ?? DEFAULT_BALANCE)
  }
  return { ...config, Balances: { ...preset, balances: [...balances].filter(([, amount]) => amount > 0n) } }
}

function customize(
  { info, genesis }: ChainSpec,
  runtime: Runtime,
  plan: ChainPlan,
  [before, after]: [GenesisConfig, (config: GenesisConfig) => GenesisConfig],
): ChainSpec {
  if (genesis.type === 'raw' && plan.overrides) throw new Error('the genesis of a raw chain spec cannot be overridden')
  if (genesis.type === 'raw') return { info, genesis }
  const withNodes = withBalances({ ...readConfig(runtime, genesis.config), ...before }, plan.nodes)
  const config = after(readConfig(runtime, overridden(developmentSpec(runtime, withNodes).config, plan.overrides)))
  return { info, genesis: { ...developmentSpec(runtime, config), code: genesis.code } }
}

function paraSource(plan: ParaPlan, folder: string, notices: string[]): string {
  const { chain = 'parachain' } = plan
  const named = fileOf(plan, folder) ?? builtIn(PARACHAIN_BUILDS.get(chain.toLowerCase()) ?? chain)?.name
  if (named !== undefined) return named
  if (!DEVELOPMENT_NAME.test(chain)) {
    throw new Error(`unknown chain ${describe(chain)}: name a built-in parachain, a chain spec or a runtime’s module`)
  }
  const standIn = /^frequency/i.test(chain) ? 'frequency-parachain' : 'parachain'
  notices.push(`Para ${plan.id} runs the built-in chain ${standIn} in place of ${chain}.`)
  return standIn
}

export function paraSpec(plan: ParaPlan, folder: string, sources: ChainSources, notices: string[]): ChainSpec {
  const { info, genesis } = sources.load(paraSource(plan, folder, notices))
  const { runtime } = sources.runtimes().forCode(codeOf(genesis))
  ensureIsParachain(runtime)
  const collators = plan.nodes.filter(({ isAuthority }) => isAuthority).map((node) => accountsOf(node)[0])
  const keys = collators.map((id) => [id, id, { aura: id }])
  const session = keys.length > 0 && runtime.findPallet('Session') ? { Session: { keys } } : {}
  const named = { info: { ...info, extensions: { ...info.extensions, para_id: plan.id } }, genesis }
  return customize(named, runtime, plan, [
    session,
    (config) => ({ ...config, ParachainInfo: { parachainId: plan.id } }),
  ])
}

export function loadRelay({ relay, folder }: NetworkPlan, sources: ChainSources): ChainSpec {
  const { chain = 'relay' } = relay
  const source = fileOf(relay, folder) ?? (RELAY_NAME.test(chain) ? 'relay' : builtIn(chain)?.name)
  if (source === undefined) throw new Error(`unknown chain ${describe(chain)}: use relay, or a name like rococo-local`)
  const spec = sources.load(source)
  const { runtime } = sources.runtimes().forCode(codeOf(spec.genesis))
  if (!runtime.apis.ParachainHost) throw new Error(`${runtime.definition.name} is no relay chain`)
  return spec
}

export function relaySpec(
  spec: ChainSpec,
  plan: NetworkPlan['relay'],
  runtime: Runtime,
  [paras, channels]: [readonly GenesisPara[], readonly Channel[]],
): ChainSpec {
  const keys = plan.nodes
    .filter(({ isAuthority }) => isAuthority)
    .map(({ keyName }) => devValidator(keyName))
    .map(([stash, , keys]) => (plan.usesStashes ? [stash, stash, keys] : [keys.babe, keys.babe, keys]))
  const addParas = (config: GenesisConfig): GenesisConfig =>
    withParas(runtime, config as GenesisConfig<RelayLayout>, paras, channels)
  return customize(spec, runtime, plan, [{ Session: { keys } }, addParas])
}
