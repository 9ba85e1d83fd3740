/** A core takes one candidate at a time, from being backed until it is included. Groups take turns at the cores. */
import { bits, BlockNumber, enumeration, Hash, option, struct, type Value, variants } from '../../core'
import { CandidateDescriptor, CandidateHash, CandidateReceipt } from './candidates'
import { HeadData, ParaId } from './para'
import { PRIMITIVES } from './paths'
import { CollatorId, CoreIndex, GroupIndex } from './validators'

export const GroupRotationInfo = struct(
  { path: `${PRIMITIVES}::GroupRotationInfo`, params: { N: BlockNumber } },
  { sessionStartBlock: BlockNumber, groupRotationFrequency: BlockNumber, now: BlockNumber },
)
export type GroupRotationInfo = Value<typeof GroupRotationInfo>

/** How many times the groups have moved on in this session. */
export function rotationsSoFar({ sessionStartBlock, groupRotationFrequency, now }: GroupRotationInfo): number {
  return groupRotationFrequency === 0 ? 0 : Math.floor(Math.max(now - sessionStartBlock, 0) / groupRotationFrequency)
}

/** Which of `groups` groups backs the core's candidates whose relay parent is the block before `rotation.now`. */
export function groupForCore(rotation: GroupRotationInfo, core: number, groups: number): number {
  return groups === 0 ? 0 : (core + rotationsSoFar(rotation)) % groups
}

const ScheduledCore = struct(`${PRIMITIVES}::ScheduledCore`, { paraId: ParaId, collator: option(CollatorId) })

const OccupiedCore = struct(
  { path: `${PRIMITIVES}::OccupiedCore`, params: { H: Hash, N: BlockNumber } },
  {
    nextUpOnAvailable: option(ScheduledCore),
    occupiedSince: BlockNumber,
    timeOutAt: BlockNumber,
    nextUpOnTimeOut: option(ScheduledCore),
    availability: bits,
    groupResponsible: GroupIndex,
    candidateHash: CandidateHash,
    candidateDescriptor: CandidateDescriptor,
  },
)

export const CoreState = variants(
  { path: `${PRIMITIVES}::CoreState`, params: { H: Hash, N: BlockNumber } },
  { Occupied: OccupiedCore, Scheduled: ScheduledCore, Free: null },
)
export type CoreState = Value<typeof CoreState>

/** What to suppose of a para's pending candidate. Under `Free`, a question has no answer if there is one. */
export const OccupiedCoreAssumption = enumeration(`${PRIMITIVES}::OccupiedCoreAssumption`, [
  'Included',
  'TimedOut',
  'Free',
])
export type OccupiedCoreAssumption = Value<typeof OccupiedCoreAssumption>

export const CANDIDATE_EVENTS = {
  CandidateBacked: [CandidateReceipt, HeadData, CoreIndex, GroupIndex],
  CandidateIncluded: [CandidateReceipt, HeadData, CoreIndex, GroupIndex],
  CandidateTimedOut: [CandidateReceipt, HeadData, CoreIndex],
} as const

export const CandidateEvent = variants({ path: `${PRIMITIVES}::CandidateEvent`, params: { H: Hash } }, CANDIDATE_EVENTS)
export type CandidateEvent = Value<typeof CandidateEvent>
