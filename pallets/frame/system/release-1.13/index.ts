/** System as of Polkadot SDK 1.13. */
import { systemParts } from '..'
import { DispatchInfo, RawOrigin } from '../../../../core'
import { type Benchmarks, definePallet, FRAME_1_13 } from '../../../../runtime'
import { ensureAuthorized, ensureIsSuccessor } from '../code'
import { DEFAULT_CONFIG, type SystemConfig } from '../config'
import { sharedDeclaration } from '../declaration'

const WEIGHTS = {
  remark: (bytes: number) => ({ time: 1_137_744 + 387 * bytes }),
  remarkWithEvent: (bytes: number) => ({ time: 2_562_415 + 1_391 * bytes }),
  setHeapPages: () => ({ time: 4_109_000, proof: 1485, reads: 1, writes: 2 }),
  setCode: () => ({ time: 81_880_651_000, proof: 67035, reads: 2, writes: 2 }),
  setStorage: (items: number) => ({ time: 2_192_000 + 742_610 * items, writes: items }),
  killStorage: (keys: number) => ({ time: 2_159_000 + 569_424 * keys, writes: keys }),
  killPrefix: (keys: number) => ({
    time: 4_172_000 + 1_227_281 * keys,
    proof: 134 + 70 * keys,
    reads: keys,
    writes: keys,
  }),
  authorizeUpgrade: () => ({ time: 9_643_000, writes: 1 }),
  applyAuthorizedUpgrade: () => ({ time: 87_636_595_000, proof: 67035, reads: 3, writes: 3 }),
} satisfies Benchmarks

const declared = definePallet('System', { ...sharedDeclaration(DispatchInfo), origin: RawOrigin })

export const System = declared.implement((pallet, given: Partial<SystemConfig> = {}) => {
  function accepts(code: Uint8Array): true {
    if (ensureAuthorized(pallet, code).checkVersion) ensureIsSuccessor(pallet, code)
    return true
  }
  const config = { ...DEFAULT_CONFIG, weights: WEIGHTS, ...given }
  const authorizedCode = { priority: 100n, validate: accepts, accepts }
  return systemParts(pallet, config, { frame: FRAME_1_13, lengthRule: 'beside the proof', authorizedCode })
})
