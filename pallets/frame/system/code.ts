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

/** Fails unless the code has the hash that was authorized. It does not check the code's version. */
export function ensureAuthorized(
  { storage, fail, ensure }: Context,
  code: Uint8Array,
): { codeHash: Hash; checkVersion: boolean } {
  const authorization = storage.AuthorizedUpgrade.get() ?? fail('NothingAuthorized')
  ensure(hashOf(code) === authorization.codeHash, 'Unauthorized')
  return authorization
}

/** What a release does with the code that `applyAuthorizedUpgrade` is given. */
export interface AuthorizedCodeRules {
  /** Of the call as an unsigned extrinsic. */
  readonly priority: bigint
  /** Fails if the unsigned extrinsic is invalid. */
  validate(code: Uint8Array): void
  /** Fails the call, or says whether the code is installed. Either answer uses the authorization up. */
  accepts(code: Uint8Array): boolean
}

/** Replaces the runtime. */
export class CodeUpgrades {
  constructor(
    private readonly pallet: SystemContext,
    private readonly block: SystemBlock,
    private readonly onSetCode: SystemConfig['onSetCode'],
    readonly rules: AuthorizedCodeRules,
  ) {}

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
