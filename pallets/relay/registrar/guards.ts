import type { Origin } from '../../../core'
import { ensureRoot, signerOf } from '../../../runtime'
import type { ParaId, ValidationCode } from '../../../runtime/parachains'
import type { RegistrarConfig } from './config'
import type { RegistrarContext } from './declaration'

export class Guards {
  constructor(
    private readonly pallet: RegistrarContext,
    private readonly config: RegistrarConfig,
  ) {}

  ensureRootOrPara(origin: Origin, id: ParaId): void {
    const caller = this.config.origins.paraOf(origin)
    if (caller === undefined) ensureRoot(origin)
    else this.pallet.ensure(caller === id, 'NotOwner')
  }

  /** Any other account gets `BadOrigin`, as the manager of a locked para does. */
  ensureRootParaOrManager(origin: Origin, id: ParaId): void {
    const info = this.pallet.storage.Paras.get(id)
    if (!info || info.locked || info.manager !== signerOf(origin)) this.ensureRootOrPara(origin, id)
  }

  ensureCodeFits({ length }: ValidationCode): void {
    this.pallet.ensure(length > 0, 'EmptyCode')
    this.pallet.ensure(length <= this.config.configuration.active().maxCodeSize, 'CodeTooLarge')
  }
}
