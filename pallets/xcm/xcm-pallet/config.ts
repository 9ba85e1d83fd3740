import type { BenchmarksOf, OriginCheck } from '../../../runtime'
import type {
  AccountConverter,
  Assets,
  AssetTrust,
  Execution,
  InstructionError,
  Location,
  OriginLocator,
  Transport,
  Xcm,
  XcmConfig,
} from '../../../runtime/xcm'
import type { Fungible, Locks } from '../../frame/balances'
import type { ExecutorSupport } from './interfaces'

export type XcmBenchmarks = BenchmarksOf<'send' | 'execute' | 'claimAssets'> &
  BenchmarksOf<'teleportAssets' | 'reserveTransferAssets' | 'transferAssets'> &
  BenchmarksOf<'forceXcmVersion' | 'forceDefaultXcmVersion' | 'forceSuspension'> &
  BenchmarksOf<'forceSubscribeVersionNotify' | 'forceUnsubscribeVersionNotify'> &
  BenchmarksOf<'migrateSupportedVersion' | 'migrateVersionNotifiers' | 'migrateVersionNotifyTargets'> &
  BenchmarksOf<'alreadyNotifiedTarget' | 'notifyCurrentTargets' | 'migrateAndNotifyOldTargets'>

/** A queue to other chains. The pallet picks each message's version, and ends the message with a topic. */
export type Route<Target = unknown> = Omit<Transport<Target>, 'wrapVersion'>

/** The part of the executor's config that a chain gives. The pallet supplies the rest. */
export type ExecutorConfig = Omit<
  XcmConfig,
  'router' | 'traps' | 'responses' | 'subscriptions' | 'locker' | 'events' | 'observer'
>

export interface LockingConfig {
  readonly currency: { readonly fungible: Pick<Fungible, 'free'>; readonly locks: Locks }
  /** What XCM calls the currency. */
  readonly asset: Location
  /** Who is believed when it says that it has locked an asset. Nobody unless given. */
  readonly isTrustedLocker?: AssetTrust
}

/** What the pallet's releases do differently. */
export interface XcmRelease {
  readonly weights: XcmBenchmarks
  /** Fails a call whose message did not complete. */
  failIncomplete(error: InstructionError): never
  onExecuted?(execution: Execution): void
}

export interface XcmPalletConfig {
  readonly executor: (support: ExecutorSupport) => ExecutorConfig
  /** The first that serves a destination takes its messages. */
  readonly routes: readonly Route[]
  readonly accountOf: AccountConverter
  /** Who may `send`, and as what. */
  readonly sendOrigin: OriginLocator
  /** Who may `execute`, transfer and claim, and as what. */
  readonly executeOrigin: OriginLocator
  /** Who may make the `force` calls. Root unless given. */
  readonly adminOrigin?: OriginCheck
  /** These three allow everything unless given. */
  readonly mayExecute?: (origin: Location, message: Xcm) => boolean
  readonly mayTeleport?: (origin: Location, assets: Assets) => boolean
  readonly mayReserveTransfer?: (origin: Location, assets: Assets) => boolean
  /** What the chain tells its subscribers. The latest version unless given. */
  readonly advertisedVersion?: number
  /** Without it, the instructions about locks fail with `AssetNotFound`. */
  readonly locking?: LockingConfig
  readonly weights?: XcmBenchmarks
}
