import { CODE_KEY, type Hash, hashOf, inspectCode } from '../../../core'
import type { SystemBlock } from './block'
import type { SystemConfig } from './config'
import type { SystemContext } from './declaration'

type Context = Pick<SystemContext, 'storage' | 'fail' | 'ensure' | 'runtime'>

export function ensureIsSuccessor({ fail, ensure, runtime }: Context, code: Uint8Array): void {
  const next = inspectCode(code).version ?? fail('FailedToExtractRuntimeVersion')
  ensure(next.specName === runtime.version.specName, 'InvalidSpecName')
  ensure(next.specVersion > runtime.version.specVersion, 'SpecVersionNeedsToIncrease')
}

/** Whatever the code's version. */
export function ensureAuthorized(
  { storage, fail, ensure }: Context,
  code: Uint8Array,
): { codeHash: Hash; checkVersion: boolean } {
  const authorization = storage.AuthorizedUpgrade.get() ?? fail('NothingAuthorized')
  ensure(hashOf(code) === authorization.codeHash, 'Unauthorized')
  return authorization
}

/** The rules for replacing the runtime. */
export class CodeUpgrades {
  constructor(
    private readonly pallet: SystemContext,
    private readonly block: SystemBlock,
    private readonly onSetCode: SystemConfig['onSetCode'],
  ) {}

  ensureIsAuthorized(code: Uint8Array): void {
    if (ensureAuthorized(this.pallet, code).checkVersion) ensureIsSuccessor(this.pallet, code)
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
