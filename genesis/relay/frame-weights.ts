/** What Paseo charges for FRAME's calls. The times include the database. */
import type { Benchmarks } from '../../runtime'

export const SYSTEM_WEIGHTS = {
  remark: (bytes: number) => ({ time: 1_422_000 + 341 * bytes }),
  remarkWithEvent: (bytes: number) => ({ time: 5_213_021 + 1652 * bytes }),
  setHeapPages: () => ({ time: 191_507_000, proof: 1485 }),
  setCode: () => ({ time: 75_775_285_000, proof: 1485 }),
  setStorage: (items: number) => ({ time: 1_372_000 + 84_196_318 * items }),
  killStorage: (keys: number) => ({ time: 1_372_000 + 84_017_449 * keys }),
  killPrefix: (keys: number) => ({ time: 2_984_000 + 105_000_709 * keys, proof: 83 + 70 * keys }),
  authorizeUpgrade: () => ({ time: 92_285_000 }),
  applyAuthorizedUpgrade: () => ({ time: 76_758_149_000, proof: 1518 }),
} satisfies Benchmarks

export const BALANCES_WEIGHTS = {
  transferAllowDeath: () => ({ time: 144_460_000, proof: 3593 }),
  transferKeepAlive: () => ({ time: 136_088_000, proof: 3593 }),
  forceSetBalanceCreating: () => ({ time: 119_574_000, proof: 3593 }),
  forceSetBalanceKilling: () => ({ time: 119_574_000, proof: 3593 }),
  forceTransfer: () => ({ time: 249_642_000, proof: 6196 }),
  transferAll: () => ({ time: 144_632_000, proof: 3593 }),
  forceUnreserve: () => ({ time: 117_481_000, proof: 3593 }),
  upgradeAccounts: (count: number) => ({ time: 12_690_000 + 117_175_081 * count, proof: 990 + 2603 * count }),
  forceAdjustTotalIssuance: () => ({ time: 4_787_000 }),
  // Paseo has no `burn` yet. These are Frequency's.
  burnAllowDeath: () => ({ time: 27_368_000 }),
  burnKeepAlive: () => ({ time: 18_743_000 }),
} satisfies Benchmarks

export const UTILITY_WEIGHTS = {
  batch: (calls: number) => ({ time: 3_295_000 + 3_031_937 * calls }),
  batchAll: (calls: number) => ({ time: 25_031_064 + 3_164_630 * calls }),
  forceBatch: (calls: number) => ({ time: 3_325_000 + 2_710_295 * calls }),
  asDerivative: () => ({ time: 3_505_000 }),
  dispatchAs: () => ({ time: 5_228_000 }),
} satisfies Benchmarks

export const SUDO_WEIGHTS = {
  sudo: () => ({ time: 28_370_000, proof: 1517 }),
  sudoAs: () => ({ time: 28_221_000, proof: 1517 }),
  setKey: () => ({ time: 111_011_000, proof: 1517 }),
  removeKey: () => ({ time: 110_400_000, proof: 1517 }),
} satisfies Benchmarks
