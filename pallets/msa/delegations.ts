/** Nothing is ever removed from a delegation: it and each of its schemas keep the block that revoked them. */
import type { MsaConfig } from './config'
import type { MsaContext } from './declaration'
import type { Delegations, Parties } from './interfaces'
import { type Delegation, type DelegationResponse, type MsaId, NOT_REVOKED, type SchemaGrant } from './types'

type Refusal = 'DelegationNotFound' | 'CannotPredictValidityPastCurrentBlock' | 'DelegationRevoked'

function lastsUntil(revokedAt: number, block: number): boolean {
  return revokedAt === NOT_REVOKED || block <= revokedAt
}

function covers({ schemaPermissions }: Delegation, schemaId: number, block: number): boolean {
  const revokedAt = schemaPermissions.get(schemaId)
  return revokedAt !== undefined && lastsUntil(revokedAt, block)
}

/** By schema id. A schema ends with its delegation at the latest. */
export function grantsOf({ revokedAt: end, schemaPermissions }: Delegation): SchemaGrant[] {
  return [...schemaPermissions]
    .sort(([left], [right]) => left - right)
    .map(([schemaId, own]) => ({ schemaId, revokedAt: end !== NOT_REVOKED && lastsUntil(own, end) ? end : own }))
}

export class DelegationRegistry implements Delegations {
  constructor(
    private readonly pallet: MsaContext,
    private readonly config: Pick<MsaConfig, 'schemaIds' | 'maxSchemaGrantsPerDelegation'>,
  ) {}

  get({ delegatorId, providerId }: Parties): Delegation | undefined {
    return this.pallet.storage.DelegatorAndProviderToDelegation.get(delegatorId, providerId)
  }

  ensureValid(parties: Parties, block = this.#now()): Delegation {
    const found = this.#validAt(parties, block)
    return typeof found === 'string' ? this.pallet.fail(found) : found
  }

  ensureSchemaGranted(parties: Parties, schemaId: number, block = this.#now()): void {
    this.pallet.ensure(covers(this.ensureValid(parties, block), schemaId, block), 'SchemaNotGranted')
  }

  /** Whether `ensureValid` would pass or, with a schema, `ensureSchemaGranted`. */
  holds(parties: Parties, block = this.#now(), schemaId?: number): boolean {
    const found = this.#validAt(parties, block)
    return typeof found !== 'string' && (schemaId === undefined || covers(found, schemaId, block))
  }

  anyHolds(delegatorId: MsaId): boolean {
    for (const { revokedAt } of this.pallet.storage.DelegatorAndProviderToDelegation.values(delegatorId)) {
      if (lastsUntil(revokedAt, this.#now())) return true
    }
    return false
  }

  allOf(delegatorId: MsaId): DelegationResponse[] {
    return Array.from(
      this.pallet.storage.DelegatorAndProviderToDelegation.entries(delegatorId),
      ([[, providerId], delegation]) => ({ providerId, permissions: grantsOf(delegation) }),
    )
  }

  /** Makes the delegation hold for exactly these schemas, whatever it was before. */
  grant(parties: Parties, schemaIds: readonly number[]): void {
    this.#ensureSchemasValid(schemaIds)
    const schemaPermissions = new Map<number, number>()
    for (const [schemaId, revokedAt] of this.get(parties)?.schemaPermissions ?? []) {
      schemaPermissions.set(schemaId, revokedAt === NOT_REVOKED ? this.#now() : revokedAt)
    }
    for (const schemaId of schemaIds) schemaPermissions.set(schemaId, NOT_REVOKED)
    this.#ensureRoomFor(schemaPermissions.size)
    this.#set(parties, { revokedAt: NOT_REVOKED, schemaPermissions })
    this.pallet.emit('DelegationGranted', parties)
  }

  revoke(parties: Parties): void {
    const delegation = this.#existing(parties)
    this.pallet.ensure(delegation.revokedAt === NOT_REVOKED, 'DelegationRevoked')
    this.#set(parties, { ...delegation, revokedAt: this.#now() })
    this.pallet.emit('DelegationRevoked', parties)
  }

  /** As on the real chain, a schema that was revoked before moves to the current block. */
  revokeSchemas(parties: Parties, schemaIds: readonly number[]): void {
    const delegation = this.#existing(parties)
    this.#ensureSchemasValid(schemaIds)
    const schemaPermissions = new Map(delegation.schemaPermissions)
    for (const schemaId of schemaIds) {
      this.pallet.ensure(schemaPermissions.has(schemaId), 'SchemaNotGranted')
      schemaPermissions.set(schemaId, this.#now())
    }
    this.#set(parties, { ...delegation, schemaPermissions })
    this.pallet.emit('DelegationUpdated', parties)
  }

  #validAt(parties: Parties, block: number): Delegation | Refusal {
    const delegation = this.get(parties)
    if (!delegation) return 'DelegationNotFound'
    if (block > this.#now()) return 'CannotPredictValidityPastCurrentBlock'
    return lastsUntil(delegation.revokedAt, block) ? delegation : 'DelegationRevoked'
  }

  #existing(parties: Parties): Delegation {
    return this.get(parties) ?? this.pallet.fail('DelegationNotFound')
  }

  #ensureSchemasValid(schemaIds: readonly number[]): void {
    this.#ensureRoomFor(schemaIds.length)
    this.pallet.ensure(this.config.schemaIds.areAllValid(schemaIds), 'InvalidSchemaId')
  }

  #ensureRoomFor(schemas: number): void {
    this.pallet.ensure(schemas <= this.config.maxSchemaGrantsPerDelegation, 'ExceedsMaxSchemaGrantsPerDelegation')
  }

  #set({ delegatorId, providerId }: Parties, delegation: Delegation): void {
    this.pallet.storage.DelegatorAndProviderToDelegation.set(delegatorId, providerId, delegation)
  }

  #now(): number {
    return this.pallet.system.blockNumber()
  }
}
