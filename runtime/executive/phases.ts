/** The phases of a block, in order. Each runs in the runtime's current overlay. */
import {
  addWeights,
  type BlockStart,
  type Call,
  type Digest,
  Extrinsic,
  type FinishedBlock,
  type InherentData,
  inherentId,
  invalid,
  orderedRoot,
  type Outcome,
  preRuntimeLog,
  type State,
  subtractWeight,
  toHex,
  utf8,
  type Weight,
  ZERO_WEIGHT,
} from '../../core'
import type { Runtime } from '../assembly'
import { totalWeight } from '../kit/limits'
import { check, dispatchWithExtensions } from './transactions'
import { runUpgrade } from './upgrade'

/** The digest that a new block starts with: the author's, and pallets' logs for the engines that it leaves out. */
export function authoredDigest(runtime: Runtime, parent: State, given: Digest, time: bigint): Digest {
  const logs = [...given.logs]
  for (const { parts } of runtime.pallets) {
    const own = parts.preRuntimeDigest
    if (!own || preRuntimeLog({ logs }, own.engine)) continue
    logs.push({ type: 'PreRuntime', value: [toHex(utf8(own.engine)), runtime.read(parent, () => own.create(time))] })
  }
  return { logs }
}

export function initializeBlock(runtime: Runtime, start: BlockStart): void {
  const { system } = runtime
  // Before the upgrade, so that a migration's events are this block's.
  system.lifecycle.resetEvents()
  let used = system.lifecycle.isUpgraded() ? runUpgrade(runtime) : ZERO_WEIGHT
  // The runtime writes the header's other logs itself.
  system.lifecycle.initialize({
    ...start,
    digest: { logs: start.digest.logs.filter(({ type }) => type === 'PreRuntime') },
  })
  for (const { parts } of runtime.pallets) {
    const weight = parts.hooks?.onInitialize?.(start.number)
    if (weight) used = addWeights(used, weight)
  }
  system.registerWeight(addWeights(used, system.blockWeights.baseBlock), 'Mandatory')
  system.lifecycle.noteInitialized()
}

export function createInherents(runtime: Runtime, data: InherentData): Extrinsic[] {
  return runtime.pallets.flatMap(({ name, parts: { inherent } }) => {
    if (!inherent) return []
    const bytes = data.get(inherentId(inherent.id))
    if (!bytes && !inherent.fallback) {
      if (inherent.optional) return []
      throw new Error(`${name} needs the inherent data ${inherent.id}`)
    }
    const args = inherent.create(bytes ? runtime.decode(inherent.data, bytes) : inherent.fallback?.())
    const call: Call = { pallet: name, name: inherent.call, args }
    return [Extrinsic.unsigned(call, runtime.scope)]
  })
}

export function isInherent(runtime: Runtime, { extra, call }: Extrinsic): boolean {
  return !extra && runtime.pallet(call.pallet).parts.inherent?.call === call.name
}

/** Offers the weight that is left to each pallet's hook, starting with the pallet at position `first`. */
function spendRemainingWeight(runtime: Runtime, hook: 'onPoll' | 'onIdle', first: number): void {
  const { system, pallets } = runtime
  const available = subtractWeight(system.blockWeights.maxBlock, totalWeight(system.consumedWeight()))
  if (available.refTime === 0n || available.proofSize === 0n) return
  let used: Weight = ZERO_WEIGHT
  for (let step = 0; step < pallets.length; step++) {
    const hooks = pallets[(first + step) % pallets.length]?.parts.hooks
    const weight = hooks?.[hook]?.(system.blockNumber(), subtractWeight(available, used))
    if (weight) used = addWeights(used, weight)
  }
  if (used !== ZERO_WEIGHT) system.registerWeight(used, 'Mandatory')
}

export function finishInherents(runtime: Runtime): void {
  if (runtime.system.lifecycle.inherentsApplied()) return
  runtime.system.lifecycle.noteInherentsApplied()
  spendRemainingWeight(runtime, 'onPoll', 0)
}

/** A failed dispatch is an outcome. If this throws, whether `TransactionRefused` or a bug, nothing has changed. */
export function applyExtrinsic(runtime: Runtime, extrinsic: Extrinsic): Outcome {
  const { lifecycle } = runtime.system
  if (!isInherent(runtime, extrinsic)) finishInherents(runtime)
  return runtime.transaction(() => {
    const transaction = check(runtime, extrinsic)
    lifecycle.noteExtrinsic(extrinsic.bytes)
    const outcome = dispatchWithExtensions(runtime, transaction)
    if (outcome.error && transaction.info.class === 'Mandatory') invalid('BadMandatory')
    lifecycle.noteApplied(transaction.info, outcome)
    return outcome
  })
}

export function finishExtrinsics(runtime: Runtime): void {
  finishInherents(runtime)
  runtime.system.lifecycle.noteExtrinsicsFinished()
}

/** Call `finishExtrinsics` first. */
export function finalizeBlock(runtime: Runtime): Omit<FinishedBlock, 'senders'> {
  const block = runtime.system.blockNumber()
  // The first turn moves on with each block, so that no pallet starves.
  spendRemainingWeight(runtime, 'onIdle', block)
  for (const { parts } of runtime.pallets) parts.hooks?.onFinalize?.(block)
  const { parentHash, number, digest, extrinsics } = runtime.system.lifecycle.finalize()
  const changes = runtime.overlay.changes()
  const state = runtime.overlay.base.with(changes, runtime.stateVersion)
  const header = { parentHash, number, stateRoot: state.root(), extrinsicsRoot: orderedRoot(extrinsics, 0), digest }
  return { header, extrinsics, state, changes }
}
