/** Builds a para's next block from what the relay chain says, and the proof that lets others check it. */
import type { Built, Node, SealOptions } from '../../node'
import { proveRelayState } from '../../pallets/parachain-system'
import {
  callApi,
  decode,
  encode,
  findApiMethod,
  hashOf,
  Header,
  inherentId,
  max,
  record,
  type Runtime,
  type State,
  u64,
} from '../../runtime'
import {
  CollationInfo,
  PARACHAIN_INHERENT_ID,
  ParachainInherentData,
  type ParaId,
  type PersistedValidationData,
} from '../../runtime/parachains'
import { type Collation, PoV } from './collation'
import type { RelayView } from './relay-view'

/** What the block with this header, which left `state`, gives the relay chain. */
export function collationInfo(runtime: Runtime, state: State, header: Header): CollationInfo {
  const method = findApiMethod(runtime, 'CollectCollationInfo_collect_collation_info')
  if (!method) throw new Error(`the runtime ${runtime.definition.name} has no ParachainSystem`)
  return decode(CollationInfo, callApi(runtime, state, method, encode(Header, header)))
}

function inherentData(relay: RelayView, id: ParaId, validationData: PersistedValidationData): Uint8Array {
  return encode(ParachainInherentData, {
    validationData,
    relayChainState: proveRelayState(relay.state, id),
    downwardMessages: relay.host.dmqContents({ recipient: id }),
    horizontalMessages: relay.host.inboundHrmpChannelsContents({ recipient: id }),
  })
}

export interface Collated {
  readonly collation: Collation
  /** For the para's node to add, once the relay chain has included it. */
  readonly built: Built
}

/** The relay parent is the relay's head. Gives undefined only where `options` say to build no empty block. */
export function collate(
  { id, node }: { readonly id: ParaId; readonly node: Node },
  relay: RelayView,
  validationData: PersistedValidationData,
  options: SealOptions = {},
): Collated | undefined {
  const { head, runtime, blocks } = node
  if (hashOf(validationData.parentHead) !== (options.parent ?? head).hash) {
    throw new Error(
      `para ${id} can only build on the head that the relay chain has for it, and #${head.number} is not that`,
    )
  }
  const time = max(relay.node.timeAt(relay.node.head.number + 1), node.timeAt(head.number + 1))
  const inherents = new Map([
    [inherentId('timstap0'), encode(u64, time)],
    [inherentId(PARACHAIN_INHERENT_ID), inherentData(relay, id, validationData)],
  ])
  const recording = record(head.state)
  const built = node.build({ ...options, inherents, state: node.runtimes.edited(recording.state, blocks.edits) })
  if (!built) return undefined
  const { header, body } = built
  const info = collationInfo(runtime, built.state, header)
  const proofOfValidity = encode(PoV, { header, body, storageProof: { trieNodes: recording.proof() } })
  const state = node.state.with(built.changes, runtime.stateVersion)
  return { collation: { ...info, proofOfValidity }, built: { ...built, state } }
}
