/** System as of Polkadot SDK stable2506. Its checks have weights, and a refused upgrade uses its authorization up. */
import { systemParts } from '..'
import {
  AccountId,
  DispatchClass,
  DispatchError,
  errorOf,
  Hash,
  Pays,
  struct,
  U64_MAX,
  value,
  variants,
  Weight,
  ZERO_WEIGHT,
} from '../../../../core'
import { type Benchmarks, type BenchmarksLike, definePallet, event, FRAME_2506, priced } from '../../../../runtime'
import { ensureAuthorized, ensureIsSuccessor } from '../code'
import { DEFAULT_CONFIG, type SystemConfig } from '../config'
import { sharedDeclaration } from '../declaration'

/** FRAME's own measurements. */
const WEIGHTS = {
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
const EXTENSION_WEIGHTS = {
  checkGenesis: () => ({ time: 3_531_000 }),
  checkMortal: () => ({ time: 6_576_000 }),
  checkImmortal: () => ({ time: 6_550_000 }),
  checkNonZeroSender: () => ({ time: 671_000 }),
  checkNonce: () => ({ time: 8_620_000, proof: 4088, reads: 1, writes: 1 }),
  checkSpecVersion: () => ({ time: 497_000 }),
  checkTxVersion: () => ({ time: 497_000 }),
  checkWeight: () => ({ time: 9_487_000 }),
} satisfies Benchmarks

const dispatchInfo = struct('frame_system::DispatchEventInfo', { weight: Weight, class: DispatchClass, paysFee: Pays })

const shared = sharedDeclaration(dispatchInfo)

const declared = definePallet('System', {
  ...shared,
  origin: variants('frame_support::dispatch::RawOrigin', {
    Root: null,
    Signed: AccountId,
    None: null,
    Authorized: null,
  }),
  storage: {
    ...shared.storage,
    ExtrinsicWeightReclaimed: value(Weight, { default: ZERO_WEIGHT, doc: 'Always empty between two extrinsics.' }),
  },
  events: {
    ...shared.events,
    RejectedInvalidAuthorizedUpgrade: event('The authorized code is no later version, and is authorized no more.', {
      codeHash: Hash,
      error: DispatchError,
    }),
  },
})

export interface Config extends SystemConfig {
  readonly extensionWeights: BenchmarksLike<typeof EXTENSION_WEIGHTS>
}

export const System = declared.implement((pallet, given: Partial<Config> = {}) => {
  const config = { ...DEFAULT_CONFIG, weights: WEIGHTS, extensionWeights: EXTENSION_WEIGHTS, ...given }
  const weights = priced(config.extensionWeights, config.dbWeight)

  return systemParts(pallet, config, {
    frame: FRAME_2506,
    lengthRule: 'as proof',
    extensionWeights: {
      ...weights,
      checkMortality: (_call, era) => (era ? weights.checkMortal() : weights.checkImmortal()),
    },
    authorizedCode: {
      priority: U64_MAX,
      validate: (code) => ensureAuthorized(pallet, code),
      accepts(code) {
        const { codeHash, checkVersion } = ensureAuthorized(pallet, code)
        const error = checkVersion ? errorOf(() => ensureIsSuccessor(pallet, code)) : undefined
        if (error) pallet.emit('RejectedInvalidAuthorizedUpgrade', { codeHash, error })
        return !error
      },
    },
  })
})
