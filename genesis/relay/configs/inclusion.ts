import type { ConfigsOf } from '../layout'

export const inclusion: ConfigsOf<'ParaScheduler' | 'ParaInclusion' | 'ParaInherent'> = {
  ParaScheduler: ({ Configuration, ParasShared, Paras }) => ({
    configuration: Configuration,
    shared: ParasShared,
    paras: Paras.directory,
  }),

  ParaInclusion: (pallets) => ({
    configuration: pallets.Configuration,
    shared: pallets.ParasShared,
    schedule: pallets.ParaScheduler.schedule,
    paras: pallets.Paras.directory,
    progress: pallets.Paras.progress,
    downward: pallets.Dmp.progress,
    horizontal: pallets.Hrmp.traffic,
    upward: pallets.MessageQueue.queues,
  }),

  ParaInherent: (pallets) => ({
    configuration: pallets.Configuration,
    shared: pallets.ParasShared,
    schedule: pallets.ParaScheduler.schedule,
    inclusion: pallets.ParaInclusion.inclusion,
    candidates: pallets.ParaInclusion.candidates,
    paras: pallets.Paras.directory,
    downward: pallets.Dmp.queues,
    horizontal: pallets.Hrmp.traffic,
  }),
}
