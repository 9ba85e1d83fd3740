/** Delegations by schema, as Frequency v1 has them. */
import { encode, type Value, vec, verifyWrapped } from '../../../core'
import { call, ensureSigned, type Weights } from '../../../runtime'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import type { GrantFormat } from './delegation-calls'
import type { GrantRules } from './delegations'
import type { Registries } from './registries'
import { AddProvider, MsaId, type SchemaDelegation, SchemaId } from './types'
import type { WEIGHTS } from './weights'

const ERRORS = {
  tooMany: 'ExceedsMaxSchemaGrantsPerDelegation',
  unknownId: 'InvalidSchemaId',
  notGranted: 'SchemaNotGranted',
} as const

export function schemaGrants(
  { storage, fail }: MsaContext,
  config: MsaConfig,
): GrantRules<Value<typeof SchemaDelegation>> {
  return {
    storage: storage.DelegatorAndProviderToDelegation,
    fromStored: ({ revokedAt, schemaPermissions }) => ({ revokedAt, permissions: schemaPermissions }),
    toStored: ({ revokedAt, permissions }) => ({ revokedAt, schemaPermissions: permissions }),
    ids: config.schemaIds,
    maxGrants: config.maxSchemaGrantsPerDelegation,
    fail: (problem) => fail(ERRORS[problem]),
  }
}

export const SCHEMA_GRANT: GrantFormat<AddProvider> = {
  granted: 'schemas',
  type: AddProvider,
  idsIn: ({ schemaIds }) => schemaIds,
  isSigned: (proof, signer, payload) => verifyWrapped(proof, encode(AddProvider, payload), signer),
}

export function schemaGrantCalls({ keys, delegations }: Registries, weights: Weights<typeof WEIGHTS>) {
  return {
    revokeSchemaPermissions: call(
      {
        index: 9,
        doc: 'Withdraws schemas from the caller’s delegation. Deprecated: grant the delegation again without them.',
        args: { providerMsaId: MsaId, schemaIds: vec(SchemaId) },
        weight: ({ schemaIds }) => weights.revokeSchemaPermissions(schemaIds.length),
      },
      (origin, { providerMsaId: providerId, schemaIds }) =>
        delegations.revokeGrants({ providerId, delegatorId: keys.ensureMsaOf(ensureSigned(origin)) }, schemaIds),
    ),
  }
}
