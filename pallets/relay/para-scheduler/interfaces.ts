import type { GroupRotationInfo, ParaId } from '../../../runtime/parachains'

export interface Schedule {
  /** The para of each core in this session. A spare core has none. */
  cores(): readonly (ParaId | undefined)[]
  /** As many as there are cores, each of validators' indices. None without validators. */
  groups(): readonly (readonly number[])[]
  rotation(now: number): GroupRotationInfo
  /** The block at which a candidate that was backed in `backedIn` loses its core, as things stand. */
  timeOutAt(backedIn: number): number
}
