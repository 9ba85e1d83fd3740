/** Nothing is ever removed from a delegation: it and each of its grants keep the block that revoked them. */
import type { StorageAccessor } from '../../../core'
import type { KnownIds } from './config'
import type { CommonContext } from './declaration'
import type { Delegation, Delegations, Parties } from './interfaces'
import { type MsaId, NOT_REVOKED } from './types'

type Refusal = 'DelegationNotFound' | 'CannotPredictValidityPastCurrentBlock' | 'DelegationRevoked'

type DelegationMap<Stored> = StorageAccessor<
  readonly [delegatorId: MsaId, providerId: MsaId],
  Stored,
  Stored | undefined
>

export interface Grant {
  readonly grantedId: number
  /** A grant ends with its delegation at the latest. */
  readonly revokedAt: number
  readonly explicitRevokedAt: number
}

/** What a release grants, and how it stores that. */
export interface GrantRules<Stored> {
  readonly storage: Pick<DelegationMap<Stored>, 'get' | 'set' | 'entries'>
  fromStored(stored: Stored): Delegation
  toStored(delegation: Delegation): Stored
  readonly ids: KnownIds
  readonly maxGrants: number
  fail(problem: 'tooMany' | 'unknownId' | 'notGranted'): never
}

function lastsUntil(revokedAt: number, block: number): boolean {
  return revokedAt === NOT_REVOKED || block <= revokedAt
}

function covers({ permissions }: Delegation, id: number, block: number): boolean {
  const revokedAt = permissions.get(id)
  return revokedAt !== undefined && lastsUntil(revokedAt, block)
}

/** By id. */
export function grantsOf({ revokedAt: end, permissions }: Delegation): Grant[] {
  return [...permissions]
    .sort(([left], [right]) => left - right)
    .map(([grantedId, own]) => ({
      grantedId,
      revokedAt: end !== NOT_REVOKED && lastsUntil(own, end) ? end : own,
      explicitRevokedAt: own,
    }))
}

export class DelegationRegistry<Stored = unknown> implements Delegations {
  constructor(
    private readonly pallet: CommonContext,
    private readonly rules: GrantRules<Stored>,
  ) {}

  get({ delegatorId, providerId }: Parties): Delegation | undefined {
    const stored = this.rules.storage.get(delegatorId, providerId)
    return stored === undefined ? undefined : this.rules.fromStored(stored)
  }

  *allOf(delegatorId: MsaId): Generator<[providerId: MsaId, delegation: Delegation]> {
    for (const [[, providerId], stored] of this.rules.storage.entries(delegatorId)) {
      yield [providerId, this.rules.fromStored(stored)]
    }
  }

  ensureValid(parties: Parties, block = this.#now()): Delegation {
    const found = this.#validAt(parties, block)
    return typeof found === 'string' ? this.pallet.fail(found) : found
  }

  ensureGranted(parties: Parties, id: number, block = this.#now()): void {
    if (!covers(this.ensureValid(parties, block), id, block)) this.rules.fail('notGranted')
  }

  /** Whether `ensureValid` would pass or, with an id, `ensureGranted`. */
  holds(parties: Parties, block = this.#now(), id?: number): boolean {
    const found = this.#validAt(parties, block)
    return typeof found !== 'string' && (id === undefined || covers(found, id, block))
  }

  anyHolds(delegatorId: MsaId): boolean {
    for (const [, { revokedAt }] of this.allOf(delegatorId)) {
      if (lastsUntil(revokedAt, this.#now())) return true
    }
    return false
  }

  /** Makes the delegation hold for exactly these ids, whatever it was before. */
  grant(parties: Parties, ids: readonly number[]): void {
    this.ensureIdsValid(ids)
    const permissions = new Map<number, number>()
    for (const [id, revokedAt] of this.get(parties)?.permissions ?? []) {
      permissions.set(id, revokedAt === NOT_REVOKED ? this.#now() : revokedAt)
    }
    for (const id of ids) permissions.set(id, NOT_REVOKED)
    this.#ensureRoomFor(permissions.size)
    this.set(parties, { revokedAt: NOT_REVOKED, permissions })
    this.pallet.emit('DelegationGranted', parties)
  }

  revoke(parties: Parties): void {
    const delegation = this.existing(parties)
    this.pallet.ensure(delegation.revokedAt === NOT_REVOKED, 'DelegationRevoked')
    this.set(parties, { ...delegation, revokedAt: this.#now() })
    this.pallet.emit('DelegationRevoked', parties)
  }

  #validAt(parties: Parties, block: number): Delegation | Refusal {
    const delegation = this.get(parties)
    if (!delegation) return 'DelegationNotFound'
    if (block > this.#now()) return 'CannotPredictValidityPastCurrentBlock'
    return lastsUntil(delegation.revokedAt, block) ? delegation : 'DelegationRevoked'
  }

  existing(parties: Parties): Delegation {
    return this.get(parties) ?? this.pallet.fail('DelegationNotFound')
  }

  ensureIdsValid(ids: readonly number[]): void {
    this.#ensureRoomFor(ids.length)
    if (!this.rules.ids.areAllValid(ids)) this.rules.fail('unknownId')
  }

  #ensureRoomFor(grants: number): void {
    if (grants > this.rules.maxGrants) this.rules.fail('tooMany')
  }

  set({ delegatorId, providerId }: Parties, delegation: Delegation): void {
    this.rules.storage.set(delegatorId, providerId, this.rules.toStored(delegation))
  }

  #now(): number {
    return this.pallet.system.blockNumber()
  }
}
