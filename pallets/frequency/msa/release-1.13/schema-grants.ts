/** Delegations by schema, as Frequency v1 has them. */
import { encode, type Value, vec, verifyWrapped } from '../../../../core'
import { call, ensureSigned, type Weights } from '../../../../runtime'
import type { GrantFormat } from '../delegation-calls'
import type { GrantRules } from '../delegations'
import type { Parties } from '../interfaces'
import type { Registries } from '../registries'
import { MsaId } from '../types'
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import { AddProvider, type SchemaDelegation, SchemaId } from './types'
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

export function schemaGrantCalls(
  { ensure, emit, system }: MsaContext,
  { keys, delegations }: Registries,
  weights: Weights<typeof WEIGHTS>,
) {
  /** As on the real chain, a grant that was revoked before moves to the current block. */
  function revokeGrants(parties: Parties, ids: readonly number[]): void {
    const delegation = delegations.existing(parties)
    delegations.ensureIdsValid(ids)
    const permissions = new Map(delegation.permissions)
    for (const id of ids) {
      ensure(permissions.has(id), 'SchemaNotGranted')
      permissions.set(id, system.blockNumber())
    }
    delegations.set(parties, { ...delegation, permissions })
    emit('DelegationUpdated', parties)
  }

  return {
    revokeSchemaPermissions: call(
      {
        index: 9,
        doc: 'Withdraws schemas from the caller’s delegation. Deprecated: grant the delegation again without them.',
        args: { providerMsaId: MsaId, schemaIds: vec(SchemaId) },
        weight: ({ schemaIds }) => weights.revokeSchemaPermissions(schemaIds.length),
      },
      (origin, { providerMsaId: providerId, schemaIds }) =>
        revokeGrants({ providerId, delegatorId: keys.ensureMsaOf(ensureSigned(origin)) }, schemaIds),
    ),
  }
}
