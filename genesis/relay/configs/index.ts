import { percent, weightPortion } from '../../../core'
import { SLOW_ADJUSTMENT } from '../../../pallets/frame/transaction-payment'
import type { Configs } from '../../../runtime'
import { upwardQueue } from '../../../runtime/parachains'
import { processXcmMessage } from '../../../runtime/xcm'
import {
  BLOCK_LENGTH,
  BLOCK_TIME,
  BLOCK_WEIGHTS,
  CENT,
  DAYS,
  DB_WEIGHT,
  FEE_PER_BYTE,
  SESSION_LENGTH,
  UNIT,
  weightToFee,
} from '../constants'
import { BALANCES_WEIGHTS, SUDO_WEIGHTS, SYSTEM_WEIGHTS, UTILITY_WEIGHTS } from '../frame-weights'
import type { RelayLayout } from '../layout'
import { tracedQueues, xcm } from './xcm'

export const configs: Configs<RelayLayout> = {
  System: () => ({
    blockWeights: BLOCK_WEIGHTS,
    blockLength: BLOCK_LENGTH,
    dbWeight: DB_WEIGHT,
    weights: SYSTEM_WEIGHTS,
  }),

  Timestamp: () => ({ minimumPeriod: BigInt(BLOCK_TIME / 2) }),

  Balances: () => ({ existentialDeposit: UNIT, maxFreezes: 8, weights: BALANCES_WEIGHTS }),

  TransactionPayment: ({ Balances }) => ({
    currency: Balances.fungible,
    weightToFee,
    feePerByte: FEE_PER_BYTE,
    adjustment: SLOW_ADJUSTMENT,
  }),

  Utility: () => ({ weights: UTILITY_WEIGHTS }),

  Sudo: () => ({ weights: SUDO_WEIGHTS }),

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

  Dmp: ({ Configuration }) => ({ configuration: Configuration }),

  Hrmp: (pallets) => ({
    configuration: pallets.Configuration,
    paras: pallets.Paras.directory,
    origins: pallets.ParachainsOrigin,
    currency: pallets.Balances.reserves,
    downward: tracedQueues(pallets),
    wrapVersion: pallets.XcmPallet.wrapVersion,
  }),

  MessageQueue: (pallets) => ({
    processor: processXcmMessage(() => pallets.XcmPallet.executor),
    heapSize: 64 * 1024,
    maxStale: 8,
    serviceWeight: weightPortion(percent(20), BLOCK_WEIGHTS.maxBlock),
    onQueueChanged: (origin, footprint) => pallets.ParaInclusion.onQueueChanged(origin, footprint),
  }),

  Registrar: (pallets) => ({
    currency: pallets.Balances.reserves,
    configuration: pallets.Configuration,
    paras: pallets.Paras.directory,
    control: pallets.Paras.control,
    origins: pallets.ParachainsOrigin,
    paraDeposit: 100n * UNIT,
    dataDepositPerByte: CENT / 10n,
    onSwap: (one, other) => pallets.Slots.swapLeases(one, other),
  }),

  Slots: ({ Balances, Registrar }) => ({ currency: Balances.reserves, registrar: Registrar, leasePeriod: DAYS }),

  ParaSudoWrapper: (pallets) => ({
    paras: pallets.Paras.directory,
    control: pallets.Paras.control,
    downward: tracedQueues(pallets),
    channels: pallets.Hrmp.control,
  }),

  ...xcm,
}
