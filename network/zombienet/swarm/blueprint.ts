/** Everything about a network that can be worked out, and can turn out wrong, before anything starts. */
import { messageOf } from '../../../core'
import type { RuntimeFinder } from '../../../genesis'
import { type ChainSpec, codeOf, genesisState } from '../../../genesis/spec'
import { type Clock, Node, type NodeSetup } from '../../../node'
import type { ParaGenesisArgs } from '../../../runtime/parachains'
import { type Channel, genesisArgs } from '../../genesis'
import type { NetworkPlan, ParaPlan } from '../files/plan'
import { FileError } from '../files/template'
import { type Chore, opening, registration } from './chores'
import { type ChainSources, loadRelay, paraSpec, relaySpec } from './specs'

export interface ChainBlueprint {
  readonly spec: ChainSpec
  readonly setup: NodeSetup
}

export interface Blueprint {
  readonly relay: ChainBlueprint
  readonly paras: readonly (ChainBlueprint & { readonly plan: ParaPlan; readonly args: ParaGenesisArgs })[]
  readonly chores: readonly Chore[]
  readonly notices: readonly string[]
}

export function blueprintOf(network: NetworkPlan, sources: ChainSources, clock: Clock): Blueprint {
  const notices = [...network.notices]

  function about<T>(chain: string, work: () => T): T {
    try {
      return work()
    } catch (cause) {
      throw new FileError(`${network.path}: ${chain}: ${messageOf(cause)}`, { cause })
    }
  }

  function prepared(spec: ChainSpec): ChainBlueprint {
    const runtimes = sources.runtimes()
    const findRuntime: RuntimeFinder = (code) => runtimes.forCode(code).runtime
    const genesis = genesisState(spec.genesis, findRuntime(codeOf(spec.genesis)).stateVersion, findRuntime)
    return { spec, setup: { info: spec.info, genesis, engines: runtimes, clock } }
  }

  const plain = about('relaychain', () => loadRelay(network, sources))
  const paras = network.paras.map((plan) => {
    const chain = about(`para ${plan.id}`, () => prepared(paraSpec(plan, network.folder, sources, notices)))
    const node = new Node(chain.setup)
    // Nothing can be added to a raw genesis.
    const inGenesis = plan.registration === 'genesis' && plain.genesis.type !== 'raw'
    return { ...chain, ...plan, plan, node, inGenesis, args: genesisArgs(node, plan.isParachain) }
  })
  const isPreopened = ({ sender, recipient }: Channel): boolean =>
    [sender, recipient].every((end) => paras.some(({ id, inGenesis }) => id === end && inGenesis))
  const { runtime } = sources.runtimes().forCode(codeOf(plain.genesis))
  const relay = about('relaychain', () =>
    prepared(relaySpec(plain, network.relay, runtime, [paras, network.channels.filter(isPreopened)])),
  )
  const later = paras.filter(({ inGenesis, plan }) => !inGenesis && plan.registration !== 'none')
  const chores = [
    ...later.map(({ id, args }) => registration(id, args)),
    ...network.channels.filter((channel) => !isPreopened(channel)).map(opening),
  ]
  return { relay, paras, chores, notices }
}
