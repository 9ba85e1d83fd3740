import { btreeMap, type Hex, hexBytes, mapped, newtype, struct, type Type, type Value, vec } from '../../core'
import { PersistedValidationData } from './candidates'
import { InboundDownwardMessage, InboundHrmpMessage } from './messages'
import { ParaId } from './para'

export const PARACHAIN_INHERENT_ID = 'sysi1337'

const asSet = (nodes: readonly Hex[]): readonly Hex[] => (Array.isArray(nodes) ? [...new Set(nodes)].sort() : nodes)

const TrieNodes: Type<readonly Hex[]> = mapped(newtype({ path: 'BTreeSet', params: { T: hexBytes } }, vec(hexBytes)), {
  to: asSet,
  from: asSet,
})

/** `proveRead` makes the nodes, and `provenState` reads them. */
export const StorageProof = struct('sp_trie::storage_proof::StorageProof', { trieNodes: TrieNodes })
export type StorageProof = Value<typeof StorageProof>

/** What a collator tells each block of a para about the relay chain. */
export const ParachainInherentData = struct('cumulus_primitives_parachain_inherent::ParachainInherentData', {
  validationData: PersistedValidationData,
  relayChainState: StorageProof,
  downwardMessages: vec(InboundDownwardMessage),
  horizontalMessages: btreeMap(ParaId, vec(InboundHrmpMessage)),
})
export type ParachainInherentData = Value<typeof ParachainInherentData>
