import { type Call, GENERIC_SS58_PREFIX, percent, weight } from '../../../core'
import {
  blockLength,
  type BlockLength,
  blockWeights,
  type BlockWeights,
  type DbWeight,
  type RuntimeServices,
} from '../../../runtime'
import { ROCKS_DB, type SystemBenchmarks } from './weights'

export type CallFilter = (call: Call, runtime: RuntimeServices) => boolean

export interface SystemConfig {
  readonly blockWeights: BlockWeights
  readonly blockLength: BlockLength
  readonly dbWeight: DbWeight
  /** How many block hashes are kept, which bounds how long a mortal transaction can live. */
  readonly blockHashCount: number
  readonly ss58Prefix: number
  readonly maxConsumers: number
  /** Which calls an origin other than root may make. */
  readonly callFilter: CallFilter
  /** Takes over from writing new code at once, as a parachain must. */
  readonly onSetCode: ((code: Uint8Array) => void) | undefined
  readonly weights: SystemBenchmarks
}

const FIVE_MEBIBYTES = 5 * 1024 * 1024

export const DEFAULT_CONFIG: Omit<SystemConfig, 'weights'> = {
  blockWeights: blockWeights({
    maxBlock: weight(2e12, FIVE_MEBIBYTES),
    baseBlock: weight(453_383_000),
    baseExtrinsic: weight(107_074_000),
    normalShare: percent(75),
    initializationShare: percent(10),
  }),
  blockLength: blockLength(FIVE_MEBIBYTES, percent(75)),
  dbWeight: ROCKS_DB,
  blockHashCount: 4096,
  ss58Prefix: GENERIC_SS58_PREFIX,
  maxConsumers: 16,
  callFilter: () => true,
  onSetCode: undefined,
}
