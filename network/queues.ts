/** What still waits somewhere in a network, in words. */
import { readStorage } from '../core'
import type { Node } from '../node'
import type { RelayView } from './collation'
import type { Para } from './rounds'

function read<T>({ engine, state }: Node, pallet: string, item: string): T | undefined {
  return readStorage(engine.description, state, pallet, item) as T | undefined
}

interface OutboundChannel {
  readonly signalsExist: boolean
  readonly firstIndex: number
  readonly lastIndex: number
}

const isFilled = (list: readonly unknown[] | undefined): boolean => list !== undefined && list.length > 0

function onAnyChain(node: Node, xcmPallet: string): Record<string, boolean> {
  return {
    'transactions in its pool': node.pool.readyCount > 0,
    'messages to run': read(node, 'MessageQueue', 'ServiceHead') !== undefined,
    'XCM versions to ask for': isFilled(read(node, xcmPallet, 'VersionDiscoveryQueue')),
  }
}

function onPara({ id: recipient, node }: Para, { host }: RelayView): Record<string, boolean> {
  const outbound = read<OutboundChannel[]>(node, 'XcmpQueue', 'OutboundXcmpStatus') ?? []
  return {
    ...onAnyChain(node, 'PolkadotXcm'),
    'downward messages to fetch': isFilled(host.dmqContents({ recipient })),
    'messages from siblings to fetch': [...host.inboundHrmpChannelsContents({ recipient }).values()].some(isFilled),
    'upward messages to send': isFilled(read(node, 'ParachainSystem', 'PendingUpwardMessages')),
    'messages for siblings to send': outbound.some((each) => each.signalsExist || each.lastIndex > each.firstIndex),
  }
}

export function waiting(relay: RelayView, paras: readonly Para[]): string[] {
  const chains = paras.map((para) => [`para ${para.id}`, onPara(para, relay)] as const)
  return [['the relay chain', onAnyChain(relay.node, 'XcmPallet')] as const, ...chains].flatMap(([chain, queues]) =>
    Object.keys(queues).flatMap((what) => (queues[what] ? [`${chain} has ${what}`] : [])),
  )
}
