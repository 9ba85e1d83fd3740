import { Balance } from '../../../core'
import { constant, genesis } from '../../../runtime'
import { LOWEST_PUBLIC_ID, ParaId } from '../../../runtime/parachains'
import type { RegistrarConfig } from './config'
import { declared } from './declaration'
import { Guards } from './guards'
import { managementCalls } from './management-calls'
import { registrationCalls } from './registration-calls'
import { WEIGHTS } from './weights'

export interface ParaRegistrar {
  parachains(): readonly ParaId[]
  /** Two sessions from now. Fails with `NotParathread`, before it writes anything. */
  makeParachain(id: ParaId): void
  /** Two sessions from now. Fails with `NotParachain`, before it writes anything. */
  makeParathread(id: ParaId): void
  /** A para that makes blocks belongs to its users, so this locks its manager out, unless somebody chose otherwise. */
  noteNewHead(id: ParaId): void
}

export const Registrar = declared.implement((pallet, config: RegistrarConfig) => {
  const { storage, ensure } = pallet
  const { paras, control } = config
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const guards = new Guards(pallet, config)

  const registrar: ParaRegistrar = {
    parachains: () => paras.parachains(),
    makeParachain(id) {
      ensure(paras.lifecycle(id) === 'Parathread', 'NotParathread')
      control.schedulePromotion(id)
    },
    makeParathread(id) {
      ensure(paras.lifecycle(id) === 'Parachain', 'NotParachain')
      control.scheduleDemotion(id)
    },
    noteNewHead(id) {
      const info = storage.Paras.get(id)
      if (info && info.locked === undefined) storage.Paras.set(id, { ...info, locked: true })
    },
  }

  return {
    calls: {
      ...registrationCalls(pallet, config, guards, weights),
      ...managementCalls(pallet, config, guards, weights),
    },
    constants: {
      ParaDeposit: constant(Balance, config.paraDeposit, 'The deposit for an id.'),
      DataDepositPerByte: constant(Balance, config.dataDepositPerByte, 'The deposit for each byte of head and code.'),
    },
    genesis: genesis({ nextFreeParaId: ParaId }, { nextFreeParaId: LOWEST_PUBLIC_ID }, ({ nextFreeParaId }) =>
      storage.NextFreeParaId.set(nextFreeParaId),
    ),
    provides: registrar,
  }
})
