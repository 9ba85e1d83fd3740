import type { Benchmarks } from '../../../../runtime'

/** FRAME's own measurements. */
export const WEIGHTS = {
  remark: (bytes: number) => ({ time: 1_586_000 + 10_920 * bytes }),
  remarkWithEvent: (bytes: number) => ({ time: 4_725_000 + 12_386 * bytes }),
  setHeapPages: () => ({ time: 2_836_000, writes: 1 }),
  setCode: () => ({ time: 164_247_810_000, proof: 67_035, reads: 1, writes: 1 }),
  setStorage: (items: number) => ({ time: 1_565_000 + 733_648 * items, writes: items }),
  killStorage: (keys: number) => ({ time: 1_624_000 + 566_903 * keys, writes: keys }),
  killPrefix: (keys: number) => ({ time: 2_964_000 + 1_340_742 * keys, proof: 70 * keys, reads: keys, writes: keys }),
  authorizeUpgrade: () => ({ time: 15_570_000, writes: 1 }),
  applyAuthorizedUpgrade: () => ({ time: 166_858_158_000, proof: 67_035, reads: 2, writes: 2 }),
} satisfies Benchmarks

/** As measured for Frequency v2.0.1. */
export const EXTENSION_WEIGHTS = {
  checkGenesis: () => ({ time: 3_531_000 }),
  checkMortal: () => ({ time: 6_576_000 }),
  checkImmortal: () => ({ time: 6_550_000 }),
  checkNonZeroSender: () => ({ time: 671_000 }),
  checkNonce: () => ({ time: 8_620_000, proof: 4088, reads: 1, writes: 1 }),
  checkSpecVersion: () => ({ time: 497_000 }),
  checkTxVersion: () => ({ time: 497_000 }),
  checkWeight: () => ({ time: 9_487_000 }),
} satisfies Benchmarks
