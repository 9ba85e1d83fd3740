/** Builds a para's next block from what the relay chain says, and the proof that lets others check it. */
import {
  callMethod,
  encode,
  type Engine,
  hashOf,
  Header,
  inherentId,
  max,
  record,
  type State,
  TIMESTAMP_INHERENT,
  u64,
} from '../../core'
import type { Built, Node, SealOptions } from '../../node'
import { proveRelayState } from '../../pallets/parachain/parachain-system'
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
export function collationInfo(engine: Engine, state: State, header: Header): CollationInfo {
  return callMethod(engine, state, 'CollectCollationInfo', 'collectCollationInfo', { header }) as CollationInfo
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
  const { head, engine, blocks } = node
  if (hashOf(validationData.parentHead) !== (options.parent ?? head).hash) {
    throw new Error(
      `para ${id} can only build on the head that the relay chain has for it, and #${head.number} is not that`,
    )
  }
  const time = max(relay.node.timeAt(relay.node.head.number + 1), node.timeAt(head.number + 1))
  const inherents = new Map([
    [TIMESTAMP_INHERENT, encode(u64, time)],
    [inherentId(PARACHAIN_INHERENT_ID), inherentData(relay, id, validationData)],
  ])
  const recording = record(head.state)
  const built = node.build({ ...options, inherents, state: node.edited(recording.state, blocks.edits) })
  if (!built) return undefined
  const { header, body } = built
  const info = collationInfo(engine, built.state, header)
  const proofOfValidity = encode(PoV, { header, body, storageProof: { trieNodes: recording.proof() } })
  const state = node.edited(node.state, [built.changes])
  return { collation: { ...info, proofOfValidity }, built: { ...built, state } }
}
