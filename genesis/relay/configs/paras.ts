import { upwardQueue } from '../../../runtime/parachains'
import { BLOCK_TIME, SESSION_LENGTH } from '../constants'
import type { ConfigsOf } from '../layout'

export const paras: ConfigsOf<'Babe' | 'Session' | 'Configuration' | 'Paras' | 'Initializer'> = {
  Babe: (pallets) => ({
    slotDuration: BigInt(BLOCK_TIME),
    validators: () => pallets.Session.validators(),
  }),

  Session: ({ Initializer }) => ({ period: SESSION_LENGTH, handlers: [Initializer.sessionHandler] }),

  Configuration: ({ ParasShared }) => ({ shared: ParasShared }),

  Paras: (pallets) => ({
    configuration: pallets.Configuration,
    shared: pallets.ParasShared,
    sessionLength: SESSION_LENGTH,
    hasUpwardMessages: (id) => pallets.MessageQueue.queues.footprint(upwardQueue(id)).messages > 0,
    onNewHead: (id) => pallets.Registrar.noteNewHead(id),
  }),

  Initializer: (pallets) => ({
    configuration: pallets.Configuration,
    shared: pallets.ParasShared,
    paras: pallets.Paras.hooks,
    hooks: [pallets.ParaScheduler.hooks, pallets.ParaInclusion.hooks, pallets.Dmp.hooks, pallets.Hrmp.hooks],
  }),
}
