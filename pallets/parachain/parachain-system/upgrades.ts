/** A para and its validators must change code at the same block: it announces the code, and waits for their signal. */
import type { UpgradeGoAhead } from '../../../runtime/parachains'
import type { ParachainSystemConfig } from './config'
import type { ParachainContext } from './declaration'

export function scheduleUpgrade({ storage, ensure, fail, emit }: ParachainContext, code: Uint8Array): void {
  ensure(storage.ValidationData.has(), 'ValidationDataNotAvailable')
  ensure(!storage.UpgradeRestrictionSignal.has(), 'ProhibitedByPolkadot')
  ensure(!storage.PendingValidationCode.has(), 'OverlappingUpgrades')
  const { maxCodeSize } = storage.HostConfiguration.get() ?? fail('HostConfigurationNotAvailable')
  ensure(code.length <= maxCodeSize, 'TooBig')
  storage.NewValidationCode.set(code)
  storage.DidSetValidationCode.set(true)
  storage.PendingValidationCode.set(code)
  emit('ValidationFunctionStored')
}

export function actOnSignal(
  { storage, system, emit }: ParachainContext,
  { onCodeApplied }: ParachainSystemConfig,
  signal: UpgradeGoAhead,
  relayParent: number,
): void {
  const code = storage.PendingValidationCode.find()
  storage.PendingValidationCode.remove()
  if (signal === 'Abort') return emit('ValidationFunctionDiscarded')
  if (!code) throw new Error('the relay chain signals an upgrade, and no code waits for one')
  system.writeCode(code)
  onCodeApplied?.()
  emit('ValidationFunctionApplied', { relayChainBlockNum: relayParent })
}
