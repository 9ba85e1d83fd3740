/** What the relay chain's genesis must say about its paras. */
import { CODE_KEY, encode, Header, readStorage } from '../core'
import { HOST_CONFIGURATION } from '../genesis/relay/host-configuration'
import type { RelayLayout } from '../genesis/relay/layout'
import type { Node } from '../node'
import type { GenesisConfig, Runtime } from '../runtime'
import { LOWEST_PUBLIC_ID, paraAccount, type ParaGenesisArgs, type ParaId } from '../runtime/parachains'

/** One way. The limits are the relay chain's largest unless given. */
export interface Channel {
  readonly sender: ParaId
  readonly recipient: ParaId
  readonly maxCapacity?: number
  readonly maxMessageSize?: number
}

export interface GenesisPara {
  readonly id: ParaId
  /** At its genesis. */
  readonly node: Node
  readonly inGenesis: boolean
  readonly isParachain?: boolean
}

export function ensureIsParachain({ definition, apis }: Runtime): void {
  if (!apis.CollectCollationInfo) {
    throw new TypeError(`${definition.name} cannot be a parachain: it has no ParachainSystem`)
  }
}

/** What registers a para. */
export function genesisArgs({ blocks: { first: genesis } }: Node, isParachain = true): ParaGenesisArgs {
  const validationCode = (genesis.state.top.get(CODE_KEY) as Uint8Array).slice()
  return { genesisHead: encode(Header, genesis.header), validationCode, paraKind: isParachain }
}

/** A para whose token is the relay's could not send any of it home, unless its account there held as much. */
function reserveOf({ engine, state, info }: Node, relay: Runtime): bigint {
  if (info.properties.tokenSymbol !== relay.definition.settings.chain?.properties?.tokenSymbol) return 0n
  return (readStorage(engine.description, state, 'Balances', 'TotalIssuance') ?? 0n) as bigint
}

/** `given`, with the paras, their reserves and their channels added. */
export function withParas(
  relay: Runtime,
  given: GenesisConfig<RelayLayout>,
  paras: readonly GenesisPara[],
  channels: readonly Channel[],
): GenesisConfig<RelayLayout> {
  const preset = (relay.definition.settings.genesis?.() ?? {}) as GenesisConfig<RelayLayout>
  const config = given.Configuration?.config ?? preset.Configuration?.config ?? HOST_CONFIGURATION
  const balances = given.Balances?.balances ?? preset.Balances?.balances ?? []
  const reserves = paras
    .map(({ id, node }) => [paraAccount(id), reserveOf(node, relay)] as const)
    .filter(([account, amount]) => amount > 0n && !balances.some(([funded]) => funded === account))
  const registered = paras
    .filter(({ inGenesis }) => inGenesis)
    .map(({ id, node, isParachain }) => [id, genesisArgs(node, isParachain)] as const)
  const opened = channels.map(
    ({ sender, recipient, maxCapacity = config.hrmpChannelMaxCapacity, maxMessageSize }) =>
      [sender, recipient, maxCapacity, maxMessageSize ?? config.hrmpChannelMaxMessageSize] as const,
  )
  const all = [...(given.Paras?.paras ?? []), ...registered]
  // The Registrar offers only its next id, so a para from genesis that has that one would stop every reservation.
  let nextFreeParaId = Math.max(
    given.Registrar?.nextFreeParaId ?? preset.Registrar?.nextFreeParaId ?? 0,
    LOWEST_PUBLIC_ID,
  )
  while (all.some(([id]) => id === nextFreeParaId)) nextFreeParaId++
  return {
    ...given,
    ...(relay.findPallet('Registrar') && { Registrar: { nextFreeParaId } }),
    Balances: { ...given.Balances, balances: [...balances, ...reserves] },
    Paras: { ...given.Paras, paras: all },
    Hrmp: { preopenHrmpChannels: [...(given.Hrmp?.preopenHrmpChannels ?? []), ...opened] },
  }
}
