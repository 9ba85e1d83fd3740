import { atIndex, BlockNumber, type DigestItem, encode, toHex, utf8, type Value, variants } from '../../core'
import { ParaId, ValidationCodeHash } from './para'
import { PRIMITIVES } from './paths'

const ENGINE_ID = toHex(utf8('POL1'))

/** What a relay block's header tells validators. */
export const ConsensusLog = variants(`${PRIMITIVES}::ConsensusLog`, {
  ParaUpgradeCode: atIndex(1, [ParaId, ValidationCodeHash]),
  ParaScheduleUpgradeCode: [ParaId, ValidationCodeHash, BlockNumber],
  ForceApprove: BlockNumber,
  Revert: BlockNumber,
})
export type ConsensusLog = Value<typeof ConsensusLog>

export function consensusDigest(log: ConsensusLog): DigestItem {
  return { type: 'Consensus', value: [ENGINE_ID, encode(ConsensusLog, log)] }
}
