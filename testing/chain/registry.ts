import type { Registry } from '@polkadot/types/types'
import { bytes, decode, NO_BYTES } from '../../core'
import { polkadotJs } from '../../core/crypto/libraries'
import type { Node } from '../../node'

export function polkadotJsRegistry(node: Node, state = node.state): Registry {
  // It takes most of a second to load.
  const { GenericChainProperties, Metadata, TypeRegistry } =
    polkadotJs<typeof import('@polkadot/types')>('@polkadot/types')
  const registry = new TypeRegistry()
  registry.setChainProperties(new GenericChainProperties(registry, { ...node.info.properties }))
  const metadata = decode(bytes, node.engineAt(state).call(state, 'Metadata_metadata', NO_BYTES))
  registry.setMetadata(new Metadata(registry, metadata), undefined, undefined, true)
  return registry
}
