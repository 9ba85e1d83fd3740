import { CODE_KEY, type Hash, hashOf, inspectCode } from '../../runtime'
import type { SystemBlock } from './block'
import type { SystemConfig } from './config'
import type { SystemContext } from './declaration'

/** The rules for replacing the runtime. */
export class CodeUpgrades {
  constructor(
    private readonly pallet: SystemContext,
    private readonly block: SystemBlock,
    private readonly onSetCode: SystemConfig['onSetCode'],
  ) {}

  ensureIsSuccessor(code: Uint8Array): void {
    const { fail, ensure, runtime } = this.pallet
    const next = inspectCode(code).version ?? fail('FailedToExtractRuntimeVersion')
    ensure(next.specName === runtime.version.specName, 'InvalidSpecName')
    ensure(next.specVersion > runtime.version.specVersion, 'SpecVersionNeedsToIncrease')
  }

  ensureIsAuthorized(code: Uint8Array): Hash {
    const { codeHash, checkVersion } =
      this.pallet.storage.AuthorizedUpgrade.get() ?? this.pallet.fail('NothingAuthorized')
    this.pallet.ensure(hashOf(code) === codeHash, 'Unauthorized')
    if (checkVersion) this.ensureIsSuccessor(code)
    return codeHash
  }

  authorize(codeHash: Hash, checkVersion: boolean): void {
    this.pallet.storage.AuthorizedUpgrade.set({ codeHash, checkVersion })
    this.pallet.emit('UpgradeAuthorized', { codeHash, checkVersion })
  }

  set(code: Uint8Array): void {
    if (this.onSetCode) this.onSetCode(code)
    else this.write(code)
  }

  write(code: Uint8Array): void {
    this.pallet.rawStorage.setBytes(CODE_KEY, code)
    this.block.depositLog({ type: 'RuntimeEnvironmentUpdated' })
    this.pallet.emit('CodeUpdated')
  }
}
