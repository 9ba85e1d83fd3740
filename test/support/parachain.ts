/** A parachain under a relay chain whose state a test sets by hand. */
import { parachain, ROOT } from '../..'
import { bytes, type Call, encode, Hash, Header, type Hex, inherentId, signed, State, vec, ZERO_HASH } from '../../core'
import type { ParachainLayout } from '../../genesis/parachain/layout'
import { proveRelayState } from '../../pallets/parachain/parachain-system'
import * as shared from '../../runtime/parachains'
import { Chain } from '../../testing/chain/chain'
import { dispatchOf, newNode } from './node'

const { RELAY_KEYS: KEYS, extendMqc } = shared

export const ID = 2000

export const CONFIGURATION: shared.AbridgedHostConfiguration = {
  maxCodeSize: 2000,
  maxHeadDataSize: 1000,
  maxUpwardQueueCount: 8,
  maxUpwardQueueSize: 8192,
  maxUpwardMessageSize: 4096,
  maxUpwardMessageNumPerCandidate: 3,
  hrmpMaxMessageNumPerCandidate: 2,
  validationUpgradeCooldown: 2,
  validationUpgradeDelay: 2,
  asyncBackingParams: { maxCandidateDepth: 3, allowedAncestryLen: 2 },
}

const CHANNEL = { maxCapacity: 8, maxTotalSize: 8192, maxMessageSize: 1024, msgCount: 0, totalSize: 0 }

export interface BlockOptions {
  /** Made as root, or as the account before it, after the inherents. */
  readonly calls?: readonly (Call | readonly [Hex, Call])[]
  /** Whether the relay parent has included the block's parent. Yes unless false. */
  readonly included?: boolean
  /** Changes what the collator supplies. */
  readonly tamper?: (data: shared.ParachainInherentData) => Partial<shared.ParachainInherentData>
}

export function newParachain<L extends ParachainLayout = ParachainLayout>(
  definition: { layout: L } = parachain as never,
) {
  const node = newNode(definition as never)
  const chain = new Chain<L>(node)
  const top = new Map<Hex, Uint8Array | undefined>()
  const downward: shared.InboundDownwardMessage[] = []
  const horizontal = new Map<number, shared.InboundHrmpMessage[]>()
  const egress = new Set<number>()
  const ids = (list: Iterable<number>) =>
    encode(
      vec(shared.ParaId),
      [...list].sort((left, right) => left - right),
    )
  const setChannel = (sender: number, recipient: number, fields: Partial<shared.AbridgedHrmpChannel>) =>
    top.set(KEYS.hrmpChannel({ sender, recipient }), encode(shared.AbridgedHrmpChannel, { ...CHANNEL, ...fields }))

  /** It never forgets a message, as if no candidate were ever included. */
  const relay = {
    /** The next block's relay parent. */
    number: 10,
    set: (key: Hex, value: Uint8Array | undefined) => void top.set(key, value),
    configure: (fields: Partial<shared.AbridgedHostConfiguration>) =>
      relay.set(KEYS.activeConfig(), encode(shared.AbridgedHostConfiguration, { ...CONFIGURATION, ...fields })),
    sendDown(msg: Uint8Array) {
      downward.push({ sentAt: relay.number, msg })
      const head = downward.reduce((head, { sentAt, msg }) => extendMqc(head, sentAt, msg), ZERO_HASH)
      relay.set(KEYS.dmqMqcHead(ID), encode(Hash, head))
    },
    sendFrom(sender: number, data: Uint8Array, sentAt = relay.number) {
      const all = [...(horizontal.get(sender) ?? []), { sentAt, data }]
      horizontal.set(sender, all)
      setChannel(sender, ID, {
        mqcHead: all.reduce((head, each) => extendMqc(head, each.sentAt, each.data), ZERO_HASH),
      })
      relay.set(KEYS.hrmpIngressChannelIndex(ID), ids(horizontal.keys()))
    },
    openTo(recipient: number, fields: Partial<shared.AbridgedHrmpChannel> = {}) {
      setChannel(ID, recipient, fields)
      relay.set(KEYS.hrmpEgressChannelIndex(ID), ids(egress.add(recipient)))
    },
    closeTo(recipient: number) {
      egress.delete(recipient)
      relay.set(KEYS.hrmpEgressChannelIndex(ID), ids(egress))
    },
  }
  relay.configure({})

  function block({ calls = [], included = true, tamper }: BlockOptions = {}) {
    const parentHead = encode(Header, node.head.header)
    if (included) relay.set(KEYS.paraHead(ID), encode(bytes, parentHead))
    const state = State.empty.with({ top }, 1)
    const validationData = {
      parentHead,
      relayParentNumber: relay.number,
      relayParentStorageRoot: state.root(),
      maxPovSize: 1e6,
    }
    const data = {
      validationData,
      relayChainState: proveRelayState(state, ID),
      downwardMessages: downward,
      horizontalMessages: horizontal,
    }
    const { block, dispatched } = node.seal({
      inherents: new Map([
        [inherentId('sysi1337'), encode(shared.ParachainInherentData, { ...data, ...tamper?.(data) })],
      ]),
      dispatches: calls.map((each) =>
        'pallet' in each ? dispatchOf(node, ROOT, each) : dispatchOf(node, signed(each[0]), each[1]),
      ),
    })
    relay.number++
    const view = new Chain<ParachainLayout>(node)
    const events = view.query.System.Events().map(({ event }) => event)
    return {
      ...view.apis.CollectCollationInfo.collectCollationInfo({ header: block.header }),
      header: block.header,
      validationData,
      errors: dispatched.map(({ outcome }) => outcome.error),
      events,
      /** The data of each event with this name, such as `MessageQueue.Processed`. */
      emitted: (wanted: string) =>
        events.filter(({ pallet, name }) => `${pallet}.${name}` === wanted).map(({ data }) => data),
    }
  }

  return { node, chain, relay, block }
}

export type Parachain = ReturnType<typeof newParachain<ParachainLayout>>

export const filled = (length: number, byte = 7) => new Uint8Array(length).fill(byte)
