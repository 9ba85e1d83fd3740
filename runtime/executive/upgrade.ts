import { messageOf, sumWeights, type Weight, ZERO_WEIGHT } from '../../core'
import type { PalletInstance, Runtime } from '../assembly'
import { priceOf } from '../kit/benchmarks'

export class UpgradeCheckFailed extends Error {
  override readonly name = 'UpgradeCheckFailed'
}

function checked<T>(what: string, check: () => T): T {
  try {
    return check()
  } catch (cause) {
    throw new UpgradeCheckFailed(`${what}: ${messageOf(cause)}`, { cause })
  }
}

function* migrate(runtime: Runtime, pallet: PalletInstance, withChecks: boolean): Generator<Weight> {
  for (const migration of pallet.parts.migrations ?? []) {
    yield priceOf({ reads: 1 }, runtime.system.dbWeight)
    if (pallet.storedVersion() !== migration.from) continue
    const title = `${pallet.name}’s migration to version ${migration.to}`
    const noted = withChecks && checked(`before ${title}`, () => migration.preUpgrade?.())
    yield migration.migrate() ?? ZERO_WEIGHT
    pallet.storeVersion(migration.to)
    yield priceOf({ writes: 1 }, runtime.system.dbWeight)
    if (withChecks) checked(`after ${title}`, () => migration.postUpgrade?.(noted))
  }
}

/** Brings storage up to this runtime, and returns the weight of that. */
export function runUpgrade(runtime: Runtime, withChecks = false): Weight {
  const weights = runtime.pallets.map((pallet) => {
    // A pallet that the upgrade adds has nothing to migrate.
    const isNew = !pallet.hasStorage()
    if (isNew) pallet.storeVersion(pallet.declaredVersion)
    return priceOf({ reads: 1, writes: isNew ? 1 : 0 }, runtime.system.dbWeight)
  })
  for (const pallet of runtime.pallets) weights.push(...migrate(runtime, pallet, withChecks))
  for (const { parts } of runtime.pallets) weights.push(parts.hooks?.onRuntimeUpgrade?.() ?? ZERO_WEIGHT)
  runtime.system.lifecycle.noteUpgraded()
  return sumWeights(weights)
}

/** Checks that all storage has its declared version and type, and runs each pallet's `tryState`. */
export function tryState(runtime: Runtime): void {
  for (const pallet of runtime.pallets) {
    checked(`the state of ${pallet.name}`, () => {
      if (pallet.storedVersion() !== pallet.declaredVersion) {
        throw new Error(`it is at storage version ${pallet.storedVersion()}, and the code at ${pallet.declaredVersion}`)
      }
      for (const item of Object.values(pallet.storage)) item.checkDecodes()
      pallet.parts.hooks?.tryState?.(runtime.system.blockNumber())
    })
  }
}

/** Runs the upgrade with all its checks. Throws `UpgradeCheckFailed`. */
export function tryUpgrade(runtime: Runtime): Weight {
  // The last block's events have the old runtime's types. A real upgrade also drops them first.
  runtime.system.lifecycle.resetEvents()
  const weight = runUpgrade(runtime, true)
  tryState(runtime)
  return weight
}
