import type { Weight } from '../../../core'
import { call, type Weights } from '../../../runtime'
import { HeadData, ParaId, ValidationCode } from '../../../runtime/parachains'
import type { RegistrarConfig } from './config'
import type { RegistrarContext } from './declaration'
import type { Guards } from './guards'
import type { WEIGHTS } from './weights'

export function managementCalls(
  { storage, emit, ensure, fail, price }: RegistrarContext,
  { paras, control, onSwap }: RegistrarConfig,
  guards: Guards,
  weights: Weights<typeof WEIGHTS>,
) {
  const locking = { args: { para: ParaId }, weight: (): Weight => price({ reads: 1, writes: 1 }) }

  function setLock(id: ParaId, locked: boolean): void {
    storage.Paras.mutate(id, (info) => info && { ...info, locked })
  }

  function exchange(one: ParaId, other: ParaId): void {
    const [chain, partner] = paras.lifecycle(one) === 'Parachain' ? [one, other] : [other, one]
    const kind = paras.lifecycle(partner)
    ensure(paras.lifecycle(chain) === 'Parachain' && (kind === 'Parachain' || kind === 'Parathread'), 'CannotSwap')
    if (kind === 'Parathread') {
      control.scheduleDemotion(chain)
      control.schedulePromotion(partner)
    }
    onSwap?.(one, other)
  }

  return {
    swap: call(
      {
        index: 3,
        doc: 'Offers to exchange leases with another para, or accepts its offer. Naming the same id twice withdraws.',
        args: { id: ParaId, other: ParaId },
        weight: weights.swap,
      },
      (origin, { id, other }) => {
        guards.ensureRootParaOrManager(origin, id)
        if (id === other) return storage.PendingSwap.remove(id)
        if (!paras.lifecycle(id)) fail('NotRegistered')
        if (storage.PendingSwap.get(other) !== id) return storage.PendingSwap.set(id, other)
        if (!paras.lifecycle(other)) fail('NotRegistered')
        exchange(id, other)
        storage.PendingSwap.remove(other)
        emit('Swapped', { paraId: id, otherId: other })
      },
    ),
    addLock: call({ index: 6, doc: 'Locks a para’s manager out.', ...locking }, (origin, { para }) => {
      guards.ensureRootParaOrManager(origin, para)
      setLock(para, true)
    }),
    removeLock: call(
      { index: 4, doc: 'Lets a para’s manager back in. Only root or the para can.', ...locking },
      (origin, { para }) => {
        guards.ensureRootOrPara(origin, para)
        setLock(para, false)
      },
    ),
    scheduleCodeUpgrade: call(
      {
        index: 7,
        doc: 'Proposes new code. If it is accepted, it replaces the para’s after a delay, and the para is not told.',
        args: { para: ParaId, newCode: ValidationCode },
        weight: ({ newCode }) => weights.scheduleCodeUpgrade(newCode.length),
      },
      (origin, { para, newCode }) => {
        guards.ensureRootParaOrManager(origin, para)
        // A pending upgrade is reported before any other error.
        if (paras.canUpgrade(para)) guards.ensureCodeFits(newCode)
        control.scheduleCodeReplacement(para, newCode)
      },
    ),
    setCurrentHead: call(
      {
        index: 8,
        doc: 'Overwrites a para’s head.',
        args: { para: ParaId, newHead: HeadData },
        weight: ({ newHead }) => weights.setCurrentHead(newHead.length),
      },
      (origin, { para, newHead }) => {
        guards.ensureRootParaOrManager(origin, para)
        control.setHead(para, newHead)
      },
    ),
  }
}
