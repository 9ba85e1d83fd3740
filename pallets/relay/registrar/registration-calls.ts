import { AccountId, Balance, errorOf, type FieldValues } from '../../../core'
import { call, ensureRoot, ensureSigned, type Weights } from '../../../runtime'
import { HeadData, LOWEST_PUBLIC_ID, ParaId, ValidationCode } from '../../../runtime/parachains'
import type { RegistrarConfig } from './config'
import type { RegistrarContext } from './declaration'
import type { Guards } from './guards'
import type { WEIGHTS } from './weights'

const REGISTRATION = { id: ParaId, genesisHead: HeadData, validationCode: ValidationCode }

export function registrationCalls(
  { storage, emit, ensure }: RegistrarContext,
  { currency, configuration, paras, control, paraDeposit, dataDepositPerByte }: RegistrarConfig,
  guards: Guards,
  weights: Weights<typeof WEIGHTS>,
) {
  function register(manager: AccountId, args: FieldValues<typeof REGISTRATION>, chosenDeposit?: bigint): void {
    const { id, genesisHead, validationCode } = args
    const { maxCodeSize, maxHeadDataSize } = configuration.active()
    const reservation = storage.Paras.get(id)
    ensure(!reservation || reservation.manager === manager, 'NotOwner')
    ensure(!reservation?.locked, 'ParaLocked')
    ensure(paras.lifecycle(id) === undefined, 'AlreadyRegistered')
    guards.ensureCodeFits(validationCode)
    ensure(genesisHead.length <= maxHeadDataSize, 'HeadDataTooLarge')

    const deposit = chosenDeposit ?? paraDeposit + dataDepositPerByte * BigInt(genesisHead.length + maxCodeSize)
    const paid = reservation?.deposit ?? 0n
    if (deposit >= paid) currency.reserve(manager, deposit - paid)
    else currency.unreserve(manager, paid - deposit)
    storage.Paras.set(id, { manager, deposit })
    control.scheduleOnboarding(id, { genesisHead, validationCode, paraKind: false })
    emit('Registered', { paraId: id, manager })
  }

  return {
    reserve: call({ index: 5, doc: 'Takes the next free id, for a deposit.', weight: weights.reserve }, (origin) => {
      const who = ensureSigned(origin)
      const id = Math.max(storage.NextFreeParaId.get(), LOWEST_PUBLIC_ID)
      ensure(!storage.Paras.has(id) && paras.lifecycle(id) === undefined, 'AlreadyRegistered')
      currency.reserve(who, paraDeposit)
      storage.Paras.set(id, { manager: who, deposit: paraDeposit })
      storage.NextFreeParaId.set(id + 1)
      emit('Reserved', { paraId: id, who })
    }),
    register: call(
      {
        index: 0,
        doc: 'Gives a reserved id its head and code, for a larger deposit. It is a parathread two sessions later.',
        args: REGISTRATION,
        weight: weights.register,
      },
      (origin, args) => {
        const who = ensureSigned(origin)
        ensure(storage.Paras.has(args.id), 'NotReserved')
        register(who, args)
      },
    ),
    forceRegister: call(
      {
        index: 1,
        doc: 'Registers any id in an account’s name, for any deposit.',
        args: { who: AccountId, deposit: Balance, ...REGISTRATION },
        weight: weights.forceRegister,
      },
      (origin, { who, deposit, ...args }) => {
        ensureRoot(origin)
        register(who, args, deposit)
      },
    ),
    deregister: call(
      {
        index: 2,
        doc: 'Removes a parathread or a reservation, and returns the deposit.',
        args: { id: ParaId },
        weight: weights.deregister,
      },
      (origin, { id }) => {
        guards.ensureRootParaOrManager(origin, id)
        const lifecycle = paras.lifecycle(id)
        ensure(lifecycle === undefined || lifecycle === 'Parathread', 'NotParathread')
        ensure(!errorOf(() => control.scheduleOffboarding(id)), 'CannotDeregister')
        const info = storage.Paras.take(id)
        if (info) currency.unreserve(info.manager, info.deposit)
        storage.PendingSwap.remove(id)
        emit('Deregistered', { paraId: id })
      },
    ),
  }
}
