/** What Schemas, Msa, Messages and StatefulStorage are configured with in every release. */
import type { MessagesConfig } from '../../pallets/frequency/messages/config'
import type { CommonConfig as MsaConfig } from '../../pallets/frequency/msa/config'
import type { CommonConfig as SchemasConfig } from '../../pallets/frequency/schemas/config'
import { anyOf, isRoot, type Provided } from '../../runtime'
import type { CommonLayout } from './layout'

type Council = Provided<CommonLayout>['Council']

export function schemasConfig({ proposals, origins }: Council): SchemasConfig {
  return {
    minModelBytes: 8,
    modelBytesBound: 65_500,
    maxSettingsPerSchema: 2,
    proposals,
    governanceOrigin: anyOf(isRoot, origins.moreThan(1, 2)),
  }
}

export function msaConfig({
  proposals,
  origins,
}: Council): Omit<MsaConfig, 'maxProviderNameSize' | 'mortalityWindowSize'> {
  return {
    maxPublicKeysPerMsa: 25,
    maxSignaturesStored: 50_000,
    proposals,
    governanceOrigin: anyOf(isRoot, origins.members(1)),
  }
}

interface MessageSources<Lookup> {
  readonly Msa: Pick<MessagesConfig, 'keys' | 'delegations'>
  readonly Schemas: { readonly lookup: Lookup; readonly types: MessagesConfig['schemaTypes'] }
}

export function messagesConfig<Lookup>({
  Msa,
  Schemas,
}: MessageSources<Lookup>): Omit<MessagesConfig, 'schemas'> & { readonly schemas: Lookup } {
  return {
    maxPayloadBytes: 3 * 1024,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    schemaTypes: Schemas.types,
  }
}

export const PAGE_LIMITS = { maxPaginatedPageBytes: 1024, maxItemBytes: 1024, maxPageId: 32, maxItemActions: 5 }

/** Room for ten of the largest items. */
export function itemizedPageBytes(itemHeaderBytes: number): number {
  return 10 * (PAGE_LIMITS.maxItemBytes + itemHeaderBytes)
}
