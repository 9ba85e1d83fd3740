import { frequencyV2 } from '../..'
import { weight } from '../../core'
import { runtimeOf } from '../../runtime/engine/runtimes'

/** A line of one of v2.0.1's weight files, at its price for the database. */
export const benchmark = (time: number, proof = 0, reads = 0, writes = 0) =>
  weight(time + reads * 89_193_000 + writes * 122_587_000, proof)

/** What a call announces by itself, without a transaction's extensions. */
export const infoOf = (call) => runtimeOf(frequencyV2).dispatchInfo(call)

/** Makes a call at the head without a block, for what it says of its weight and its fee. */
export const outcomeOf = (chain, origin, call) => chain.edit(() => runtimeOf(frequencyV2).dispatch(origin, call))
