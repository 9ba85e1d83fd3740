import { map, twox64Concat } from '../../../../core'
import { type ContextOf, definePallet, event } from '../../../../runtime'
import { common, commonErrors, delegationMap, parties } from '../declaration'
import { ProviderId } from '../types'
import { ProviderRegistryEntry, SchemaDelegation } from './types'

const { CurrentMsaIdentifierMaximum, ...keyStorage } = common.storage

export const declared = definePallet('Msa', {
  doc: 'Message source accounts: identities that keys control, and that let providers act for them.',
  storageVersion: 1,
  storage: {
    CurrentMsaIdentifierMaximum,
    DelegatorAndProviderToDelegation: delegationMap(SchemaDelegation),
    ProviderToRegistryEntry: map(twox64Concat(ProviderId), ProviderRegistryEntry, {
      doc: 'The MSAs that are providers, with their names.',
    }),
    ...keyStorage,
  },
  events: {
    ...common.events,
    DelegationUpdated: event('A delegator withdrew some schemas from a delegation.', parties),
  },
  errors: commonErrors({
    InvalidSchemaId: 'One of the schema ids has not been given out.',
    ExceedsMaxSchemaGrantsPerDelegation: 'The delegation would have too many schemas, counting revoked ones.',
    SchemaNotGranted: 'The delegation does not cover the schema.',
  }),
})

export type MsaContext = ContextOf<typeof declared>
