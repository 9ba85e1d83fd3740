import { tuple, u64, vec } from '../../../core'
import { constant, genesis } from '../../../runtime'
import { ParaGenesisArgs, ParaId } from '../../../runtime/parachains'
import type { ParasHooks } from '../initializer'
import { CodeStore } from './code-store'
import type { ParasConfig } from './config'
import { declared, type ParasContext } from './declaration'
import type { ParaControl, ParaDirectory, ParaProgress } from './interfaces'
import { isOffboarding, Lifecycles } from './lifecycles'
import { Prechecks } from './prechecks'
import { rootCalls } from './root-calls'
import { statementCalls, statementValidator, UNSIGNED_PRIORITY } from './statements'
import type { ParaLifecycle } from './types'
import { Upgrades } from './upgrades'
import { WEIGHTS } from './weights'

export type * from './interfaces'
export type { ParaLifecycle, ParasConfig }

function directoryOf({ storage }: ParasContext, upgrades: Upgrades): ParaDirectory {
  return {
    lifecycle: (id) => storage.ParaLifecycles.get(id),
    isValid(id) {
      const lifecycle = storage.ParaLifecycles.get(id)
      return lifecycle !== undefined && lifecycle !== 'Onboarding' && !isOffboarding(lifecycle)
    },
    isOffboarding: (id) => isOffboarding(storage.ParaLifecycles.get(id)),
    parachains: () => storage.Parachains.get(),
    head: (id) => storage.Heads.get(id),
    mostRecentContext: (id) => storage.MostRecentContext.get(id),
    codeHash: (id) => storage.CurrentCodeHash.get(id),
    code: (hash) => storage.CodeByHash.get(hash),
    canUpgrade: (id) => upgrades.isAllowed(id),
  }
}

export const Paras = declared.implement((pallet, config: ParasConfig) => {
  const { storage, emit, price } = pallet
  const { shared, configuration } = config
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const codes = new CodeStore(pallet)
  const prechecks: Prechecks = new Prechecks(pallet, shared, codes, {
    accepted: ({ type, value }, hash, sessionsWaited) =>
      type === 'Onboarding' ? lifecycles.confirmOnboarding(value, sessionsWaited) : upgrades.confirm(value, hash),
    rejected: ({ type, value }) =>
      type === 'Onboarding' ? lifecycles.cancelOnboarding(value) : upgrades.cancel(value),
  })
  const lifecycles = new Lifecycles(pallet, config, codes, prechecks)
  const upgrades = new Upgrades(pallet, config, codes, prechecks)

  const progress: ParaProgress = {
    scheduleCodeUpgrade: (id, code, includedAt) => upgrades.propose(id, code, includedAt, 'Yes'),
    noteNewHead: (id, head, relayParentNumber) => upgrades.noteNewHead(id, head, relayParentNumber),
  }

  const control: ParaControl = {
    scheduleOnboarding: (id, args) => lifecycles.scheduleOnboarding(id, args),
    scheduleOffboarding: (id) => lifecycles.scheduleOffboarding(id),
    schedulePromotion: (id) => lifecycles.schedulePromotion(id),
    scheduleDemotion: (id) => lifecycles.scheduleDemotion(id),
    scheduleCodeReplacement: (id, code) => upgrades.proposeReplacement(id, code),
    setHead(id, head) {
      storage.Heads.set(id, head)
      emit('CurrentHeadUpdated', id)
    },
  }

  const hooks: ParasHooks = {
    onInitialize(block) {
      const pruned = codes.prune(block - configuration.active().codeRetentionPeriod - 1)
      const upgraded = upgrades.startBlock(block)
      return price({ reads: 4 + pruned, writes: 2 + 2 * pruned + upgraded })
    },
    onFinalize(block) {
      prechecks.concludeOpenedBefore(block)
      upgrades.liftRestrictions(block)
    },
    onNewSession(change) {
      const outgoing = lifecycles.startSession(change.sessionIndex)
      prechecks.startSession(change)
      return outgoing
    },
  }

  return {
    calls: {
      ...rootCalls(pallet, { shared, codes, prechecks, lifecycles, upgrades, control }, weights),
      ...statementCalls(pallet, config, prechecks, weights),
    },
    unsigned: statementValidator(pallet, config),
    constants: { UnsignedPriority: constant(u64, UNSIGNED_PRIORITY, 'The priority of a validator’s ballot.') },
    genesis: genesis({ paras: vec(tuple(ParaId, ParaGenesisArgs)) }, { paras: [] }, ({ paras }) => {
      for (const [id, args] of paras) {
        if (args.validationCode.length === 0) throw new Error(`para ${id} has no validation code`)
        if (storage.ParaLifecycles.has(id)) throw new Error(`para ${id} is listed twice`)
        lifecycles.onboard(id, args)
      }
    }),
    provides: { directory: directoryOf(pallet, upgrades), progress, control, hooks },
  }
})
