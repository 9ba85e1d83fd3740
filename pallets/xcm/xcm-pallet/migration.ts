/** After an upgrade, keys move to the latest version and subscribers hear of a new one, over as many blocks as that takes. */
import { addWeights, fromHex, type StorageAccessor, toHex, weight, type Weight, ZERO_WEIGHT } from '../../../core'
import type { Weights } from '../../../runtime'
import {
  latest,
  type Location,
  OLDEST_XCM_VERSION,
  toLatest,
  type VersionedLocation,
  XCM_VERSION,
  xcmFailureOf,
} from '../../../runtime/xcm'
import type { XcmBenchmarks } from './config'
import type { MigrationStage, XcmContext } from './declaration'
import type { Negotiation } from './negotiation'

type ByLocation<V> = StorageAccessor<readonly [number, VersionedLocation], V, V | undefined>
/** What a step has cost, and where to go on after it. */
type Steps = Generator<readonly [cost: Weight, next: MigrationStage]>

/** The migration takes a tenth of a block. */
const BLOCK_SHARE = 10n

function* takeOldEntries<V>(map: ByLocation<V>): Generator<readonly [Location, V]> {
  for (let version = OLDEST_XCM_VERSION; version < XCM_VERSION; version++) {
    for (const [keys, value] of map.entries(version)) {
      map.remove(...keys)
      yield [toLatest(keys[1]), value]
    }
  }
}

function* rekey<V>(map: ByLocation<V>, cost: Weight, stage: MigrationStage): Steps {
  for (const [location, value] of takeOldEntries(map)) {
    map.set(XCM_VERSION, latest(location), value)
    yield [cost, stage]
  }
}

export class VersionMigration {
  constructor(
    private readonly pallet: XcmContext,
    private readonly negotiation: Negotiation,
    private readonly weights: Weights<XcmBenchmarks>,
  ) {}

  start(): Weight {
    this.pallet.storage.CurrentMigration.set({ type: 'MigrateSupportedVersion' })
    return this.pallet.price({ writes: 1 })
  }

  /** Does one block's share, if there is any work. Returns its weight. */
  advance(): Weight {
    const { storage, emit, system } = this.pallet
    const stage = storage.CurrentMigration.get()
    if (!stage) return ZERO_WEIGHT
    const { maxBlock } = system.blockWeights
    const limit = weight(maxBlock.refTime / BLOCK_SHARE, maxBlock.proofSize / BLOCK_SHARE)
    let used = ZERO_WEIGHT
    for (const [cost, next] of this.#stepsFrom(stage)) {
      used = addWeights(used, cost)
      if (used.refTime < limit.refTime && used.proofSize < limit.proofSize) continue
      storage.CurrentMigration.set(next)
      return used
    }
    storage.CurrentMigration.remove()
    emit('VersionMigrationFinished', { version: XCM_VERSION })
    return used
  }

  /** Throws if a key is in an old version, though no migration is under way. */
  check(): void {
    const { SupportedVersion, VersionNotifiers, VersionNotifyTargets, CurrentMigration } = this.pallet.storage
    if (CurrentMigration.has()) return
    for (const [name, map] of Object.entries({ SupportedVersion, VersionNotifiers, VersionNotifyTargets })) {
      for (const [version] of map.keys()) {
        if (version < XCM_VERSION) throw new Error(`${name} has a key in version ${version} of XCM`)
      }
    }
  }

  /** A stage that rewrites keys has nothing left once it is done, so it can be passed through again. */
  *#stepsFrom(stage: MigrationStage): Steps {
    const { weights } = this
    const { SupportedVersion, VersionNotifiers } = this.pallet.storage
    yield* rekey(SupportedVersion, weights.migrateSupportedVersion(), { type: 'MigrateSupportedVersion' })
    yield* rekey(VersionNotifiers, weights.migrateVersionNotifiers(), { type: 'MigrateVersionNotifiers' })
    if (stage.type !== 'MigrateAndNotifyOldTargets') {
      yield* this.#currentTargets(stage.type === 'NotifyCurrentTargets' ? stage.value : undefined)
    }
    yield* this.#oldTargets()
  }

  *#currentTargets(lastKey: Uint8Array | undefined): Steps {
    const { VersionNotifyTargets } = this.pallet.storage
    const done = toHex(lastKey ?? new Uint8Array())
    for (const [keys, [queryId, maxWeight, told]] of VersionNotifyTargets.entries(XCM_VERSION)) {
      const key = VersionNotifyTargets.key(...keys)
      if (key <= done) continue
      const isStale = told !== this.negotiation.advertisedVersion
      if (isStale) this.#notify(toLatest(keys[1]), queryId, maxWeight)
      const cost = isStale ? this.weights.notifyCurrentTargets() : this.weights.alreadyNotifiedTarget()
      yield [cost, { type: 'NotifyCurrentTargets', value: fromHex(key) }]
    }
  }

  *#oldTargets(): Steps {
    const { VersionNotifyTargets } = this.pallet.storage
    for (const [subscriber, target] of takeOldEntries(VersionNotifyTargets)) {
      const [queryId, maxWeight, told] = target
      const isStale = told !== this.negotiation.advertisedVersion
      if (isStale) this.#notify(subscriber, queryId, maxWeight)
      else VersionNotifyTargets.set(XCM_VERSION, latest(subscriber), target)
      const cost = isStale ? this.weights.migrateAndNotifyOldTargets() : this.weights.migrateVersionNotifyTargets()
      yield [cost, { type: 'MigrateAndNotifyOldTargets' }]
    }
  }

  #notify(location: Location, queryId: bigint, maxWeight: Weight): void {
    const { negotiation, pallet } = this
    const failure = xcmFailureOf(() => {
      const notice = negotiation.tell(location, queryId, maxWeight)
      pallet.emit('VersionChangeNotified', { ...notice, result: negotiation.advertisedVersion })
    })
    if (!failure) return
    negotiation.stop(location)
    pallet.emit('NotifyTargetSendFail', { location, queryId, error: failure.error })
  }
}
