import { cryptoReady, describe, U32_MAX } from '../core'
import { builtIn } from '../genesis/chains'
import type { RelayLayout } from '../genesis/relay/layout'
import type { Sealed } from '../node'
import { type GenesisConfig, type Layout, type RuntimeDefinition, runtimeOf } from '../runtime'
import type { ParaId } from '../runtime/parachains'
import { childLocation, type Location, PARENT, siblingLocation, XCM_VERSION } from '../runtime/xcm'
import { type ChainOptions, testNode } from '../testing/chain'
import { type Collator, RelayView } from './collation'
import { type Channel, ensureIsParachain, type GenesisPara, withParas } from './genesis'
import { Network, type ParaLayouts } from './network'
import { type Para, Rounds } from './rounds'

export interface ParaOptions<L extends Layout> extends ChainOptions<NoInfer<L>> {
  readonly runtime: RuntimeDefinition<L>
  /** With false, the test registers the para itself, from `network.genesisOf(id)`. */
  readonly inGenesis?: boolean
  /** Wraps the built-in collator, to watch or to change its collations. */
  collator?(builtIn: Collator): Collator
}

export interface NetworkOptions<P extends ParaLayouts, R extends Layout> {
  /** The built-in `relay` unless given. */
  readonly relay?: RuntimeDefinition<R> | (ChainOptions<NoInfer<R>> & { readonly runtime?: RuntimeDefinition<R> })
  readonly paras: { readonly [Id in keyof P]: RuntimeDefinition<P[Id]> | ParaOptions<P[Id]> }
  /** They are open from genesis. A pair stands for a channel from its first para to its second. */
  readonly channels?: readonly (Channel | readonly [sender: ParaId, recipient: ParaId])[]
}

function paraId(key: string): ParaId {
  if (!/^\d+$/.test(key) || Number(key) > U32_MAX) throw new TypeError(`${describe(key)} is no para id`)
  return Number(key)
}

/** The chains know each other's XCM version from the start, unless the test's own genesis says otherwise. */
function withXcmVersions(
  others: readonly Location[],
  pallet: string,
  { layout }: RuntimeDefinition,
  genesis: GenesisConfig = {},
): GenesisConfig {
  const supportedVersion = others.map((location) => [location, XCM_VERSION])
  return layout[pallet] ? { ...genesis, [pallet]: { supportedVersion, ...genesis[pallet] } } : genesis
}

function startPara(
  id: ParaId,
  given: RuntimeDefinition | ParaOptions<Layout>,
  ids: readonly ParaId[],
  rounds: () => Rounds,
): Para & GenesisPara & { readonly wanted: Para['collator'] } {
  const options: ParaOptions<Layout> = given && 'runtime' in given ? given : { runtime: given }
  ensureIsParachain(runtimeOf(options.runtime))
  const others = [PARENT, ...ids.filter((other) => other !== id).map(siblingLocation)]
  const genesis = withXcmVersions(others, 'PolkadotXcm', options.runtime, options.genesis)
  const chainOptions = { ...options, genesis: { ...genesis, ParachainInfo: { parachainId: id } } }
  const node = testNode(options.runtime, chainOptions, (sealOptions): Sealed | undefined =>
    rounds().seal(para, sealOptions),
  )
  const para = { id, node, inGenesis: options.inGenesis ?? true, wanted: options.collator }
  return para
}

/** Starts a relay chain and its paras, in this process. It opens no socket and no timer, so it needs no closing. */
export async function createNetwork<P extends ParaLayouts, R extends Layout = RelayLayout>({
  relay = {},
  paras,
  channels = [],
}: NetworkOptions<P, R>): Promise<Network<P, R>> {
  await cryptoReady()
  const ids = Object.keys(paras).map(paraId)
  // The relay chain starts last, since its genesis holds the paras' first headers.
  const started = Object.values(paras).map((given, at) =>
    startPara(ids[at] as ParaId, given as RuntimeDefinition, ids, () => rounds),
  )
  const { runtime = builtIn('relay'), ...options } = 'layout' in relay ? { runtime: relay } : relay
  const host = runtimeOf(runtime as RuntimeDefinition)
  if (!host.apis.ParachainHost) throw new TypeError(`${host.definition.name} is no relay chain`)
  const opened = channels.map((each) => ('sender' in each ? each : { sender: each[0], recipient: each[1] }))
  const given = (options as ChainOptions<RelayLayout>).genesis ?? {}
  const genesis = withXcmVersions(
    ids.map(childLocation),
    'XcmPallet',
    host.definition,
    withParas(host, given, started, opened),
  )
  const rounds: Rounds = new Rounds(new RelayView(testNode(host.definition, { ...options, genesis })))
  const network = new Network<P, R>(rounds, started)
  // The relay chain tells paras of their channels. A test starts once that is over.
  network.settle()
  for (const para of started) para.collator = para.wanted
  return network
}
