import type { ParaId } from '../../../runtime/parachains'

export interface ParaRegistrar {
  parachains(): readonly ParaId[]
  /** Two sessions from now. Fails with `NotParathread`, before it writes anything. */
  makeParachain(id: ParaId): void
  /** Two sessions from now. Fails with `NotParachain`, before it writes anything. */
  makeParathread(id: ParaId): void
  /** A para that makes blocks belongs to its users, so this locks its manager out, unless somebody chose otherwise. */
  noteNewHead(id: ParaId): void
}
