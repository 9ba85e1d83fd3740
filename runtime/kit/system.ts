/** What the System pallet provides. Every pallet and the executive rely on it, so the interface lives here. */
import type {
  AccountData,
  AccountId,
  AccountInfo,
  BlockStart,
  Call,
  DigestItem,
  DispatchClass,
  DispatchInfo,
  Event,
  EventRecord,
  Hash,
  Outcome,
  Weight,
} from '../../core'
import type { DbWeight } from './benchmarks'
import type { Extension } from './extension'
import type { FrameRelease } from './frame-release'
import type { BlockLength, BlockWeights, PerClass } from './limits'

/**
 * An account exists while it has a provider (such as a balance) or a sufficient (such as some assets). Consumers
 * (such as reserves) need a provider, and keep the last one from going.
 */
export interface Accounts {
  get(who: AccountId): AccountInfo
  all(): Iterable<AccountInfo>
  exists(who: AccountId): boolean
  /** An account with no provider and no sufficient is removed instead. */
  setData(who: AccountId, data: AccountData): void
  incrementNonce(who: AccountId): void
  addProvider(who: AccountId): void
  /** Fails with `ConsumerRemaining`. */
  removeProvider(who: AccountId): void
  canRemoveProvider(who: AccountId): boolean
  addSufficient(who: AccountId): void
  removeSufficient(who: AccountId): void
  /** Fails with `NoProviders` or `TooManyConsumers`. */
  addConsumer(who: AccountId): void
  addConsumerWithoutLimit(who: AccountId): void
  canAddConsumers(who: AccountId, count: number): boolean
  removeConsumer(who: AccountId): void
}

/** The bookkeeping around a block, which only the executive drives. */
export interface BlockLifecycle {
  resetEvents(): void
  /** Whether the runtime is newer than the one that built the last block. */
  isUpgraded(): boolean
  noteUpgraded(): void
  initialize(start: BlockStart): void
  noteInitialized(): void
  inherentsApplied(): boolean
  noteInherentsApplied(): void
  noteExtrinsic(bytes: Uint8Array): void
  noteApplied(info: DispatchInfo, outcome: Outcome): void
  noteExtrinsicsFinished(): void
  finalize(): BlockStart & { readonly extrinsics: readonly Uint8Array[] }
}

export interface SystemInterface {
  readonly release: FrameRelease
  readonly blockWeights: BlockWeights
  readonly blockLength: BlockLength
  readonly dbWeight: DbWeight
  readonly ss58Prefix: number
  readonly accounts: Accounts
  readonly lifecycle: BlockLifecycle
  /** The first checks of a runtime that lists no extensions of its own. */
  readonly standardExtensions: readonly Extension[]
  /** The runtime's base call filter. */
  allows(call: Call): boolean
  blockNumber(): number
  parentHash(): Hash
  /** Only of recent blocks, and of genesis. */
  blockHash(number: number): Hash | undefined
  /** Undefined between the last extrinsic and the next block. */
  extrinsicIndex(): number | undefined
  events(): readonly EventRecord[]
  eventCount(): number
  depositEvent(event: Event, topics?: readonly Hash[]): void
  depositLog(item: DigestItem): void
  /** What the block's author put in the header for the engine with these four letters. */
  preRuntimeLog(engine: string): Uint8Array | undefined
  /** Takes that log out of the last block's stored digest. */
  forgetPreRuntimeLog(engine: string): void
  /** Replaces `:code` at once and with no checks. */
  writeCode(code: Uint8Array): void
  /** An id that no other call gives, in this block or another. It can be foreseen, so it is no source of chance. */
  unique(entropy: Uint8Array): Hash
  consumedWeight(): PerClass<Weight>
  /** Counts weight that no extrinsic announced, without checking the limits. */
  registerWeight(weight: Weight, dispatchClass: DispatchClass): void
}
