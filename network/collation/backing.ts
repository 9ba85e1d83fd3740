/** The validators' signatures that take a candidate into the relay chain. */
import { encode, type InherentData, inherentId, type KeyPair, type SessionKey } from '../../core'
import type { RelayLayout } from '../../genesis/relay/layout'
import {
  backCandidate,
  type BackedCandidate,
  type CommittedCandidateReceipt,
  groupForCore,
  RELAY_INHERENT_ID,
  RelayInherentData,
  signBitfield,
  type ValidatorId,
} from '../../runtime/parachains'
import { viewOf } from '../../testing/chain'
import { CandidateRefused, type Seconded } from './collation'
import type { RelayView } from './relay-view'

/** The key of a validator that takes part. */
export type ValidatorKeys = (validator: ValidatorId) => KeyPair | undefined

/** The purpose of the key that signs a validator's votes. */
export const PARA_KEY: SessionKey = { keyType: 'para', scheme: 'sr25519' }

export interface Backing {
  readonly backed: BackedCandidate
  readonly seconded: Seconded
}

/** The votes of the para's group, for a candidate that its members have found valid. */
export function back(candidate: CommittedCandidateReceipt, { host }: RelayView, keyOf: ValidatorKeys): Backing {
  const { paraId, relayParent } = candidate.descriptor
  const core = host.availabilityCores().findIndex((each) => each.type === 'Scheduled' && each.value.paraId === paraId)
  const [groups, rotation] = host.validatorGroups()
  const validators = host.validators()
  const members = groups[groupForCore(rotation, core, groups.length)] ?? []
  const group = members.map((index) => keyOf(validators[index] as ValidatorId))
  const backed = backCandidate(group, candidate, host.sessionIndexForChild())
  const [first, vote] = [group.find(Boolean), backed.validityVotes[0]]
  if (!first || !vote) throw new CandidateRefused(paraId, 'no validator of its group takes part')
  return { backed, seconded: { relayParent, candidate, validator: first.publicKey, signature: vote.value } }
}

/** For the next relay block: these candidates, and each validator's word that it holds those that are pending. */
export function relayInherent(
  { host, node: { head } }: RelayView,
  keyOf: ValidatorKeys,
  backedCandidates: readonly BackedCandidate[],
): RelayInherentData {
  const occupied = host.availabilityCores().map(({ type }) => type === 'Occupied')
  const context = { sessionIndex: host.sessionIndexForChild(), parentHash: head.hash }
  const bitfields = (occupied.includes(true) ? host.validators() : []).flatMap((validator, index) => {
    const key = keyOf(validator)
    return key ? [signBitfield(key, index, occupied, context)] : []
  })
  return { bitfields, backedCandidates, disputes: [], parentHeader: head.header }
}

export function asInherents(data: RelayInherentData): InherentData {
  return new Map([[inherentId(RELAY_INHERENT_ID), encode(RelayInherentData, data)]])
}

/** Why the relay chain's head, which was offered `data`, left candidates out. */
export function droppedCandidates({ host, node }: RelayView, data: RelayInherentData): CandidateRefused[] {
  const offered = data.backedCandidates.length
  if (offered === 0 || host.candidateEvents().filter(({ type }) => type === 'CandidateBacked').length === offered)
    return []
  const { state } = node.blocks.parentOf(node.head)
  const dropped = viewOf<RelayLayout>(node.engineAt(state), () => state).apis.ParaInherentApi.droppedCandidates({
    data,
  })
  return dropped.map(({ paraId, error, reason }) => new CandidateRefused(paraId, `${reason} (${error})`))
}
