import { encode, errorOf, u32, weight } from '../../../core'
import { call, definePallet, ensureRoot } from '../../../runtime'
import { ParaGenesisArgs, ParaId } from '../../../runtime/parachains'
import { VersionedXcm } from '../../../runtime/xcm'
import type { DownwardQueues } from '../dmp'
import type { ChannelControl } from '../hrmp'
import type { ParaControl, ParaDirectory } from '../paras'

export interface ParaSudoWrapperConfig {
  readonly paras: ParaDirectory
  readonly control: ParaControl
  readonly downward: DownwardQueues
  readonly channels: ChannelControl
}

const NOMINAL = { weight: () => weight(1000), class: 'Operational' } as const

export const ParaSudoWrapper = definePallet('ParaSudoWrapper', {
  doc: 'Lets root steer paras directly, with no deposits and no leases.',
  module: 'polkadot_runtime_common::paras_sudo_wrapper::pallet',
  errors: {
    ParaDoesntExist: 'There is no such para.',
    ParaAlreadyExists: 'The id is in use, or the code is empty.',
    ExceedsMaxMessageSize: 'The message is too long, or the para’s queue is full.',
    CouldntCleanup: 'The para is between states, has code under a vote, or has upward messages waiting.',
    NotParathread: 'The para is not a parathread.',
    NotParachain: 'The para is not a parachain.',
    CannotUpgrade: 'The para cannot become a parachain.',
    CannotDowngrade: 'The para cannot become a parathread.',
    TooManyCores: 'There are more cores than can be counted.',
  },
}).implement(({ ensure }, { paras, control, downward, channels }: ParaSudoWrapperConfig) => ({
  calls: {
    sudoScheduleParaInitialize: call(
      {
        index: 0,
        doc: 'Brings a para on board in two sessions.',
        args: { id: ParaId, genesis: ParaGenesisArgs },
        ...NOMINAL,
      },
      (origin, { id, genesis }) => {
        ensureRoot(origin)
        ensure(!errorOf(() => control.scheduleOnboarding(id, genesis)), 'ParaAlreadyExists')
      },
    ),
    sudoScheduleParaCleanup: call(
      { index: 1, doc: 'Removes a para in two sessions.', args: { id: ParaId }, ...NOMINAL },
      (origin, { id }) => {
        ensureRoot(origin)
        ensure(!errorOf(() => control.scheduleOffboarding(id)), 'CouldntCleanup')
      },
    ),
    sudoScheduleParathreadUpgrade: call(
      { index: 2, doc: 'Makes a parachain of a parathread in two sessions.', args: { id: ParaId }, ...NOMINAL },
      (origin, { id }) => {
        ensureRoot(origin)
        ensure(paras.lifecycle(id) === 'Parathread', 'NotParathread')
        control.schedulePromotion(id)
      },
    ),
    sudoScheduleParachainDowngrade: call(
      { index: 3, doc: 'Makes a parathread of a parachain in two sessions.', args: { id: ParaId }, ...NOMINAL },
      (origin, { id }) => {
        ensureRoot(origin)
        ensure(paras.lifecycle(id) === 'Parachain', 'NotParachain')
        control.scheduleDemotion(id)
      },
    ),
    sudoQueueDownwardXcm: call(
      {
        index: 4,
        doc: 'Sends a para a message, exactly as given.',
        args: { id: ParaId, xcm: VersionedXcm },
        ...NOMINAL,
      },
      (origin, { id, xcm }) => {
        ensureRoot(origin)
        ensure(paras.isValid(id), 'ParaDoesntExist')
        ensure(downward.enqueue(id, encode(VersionedXcm, xcm)), 'ExceedsMaxMessageSize')
      },
    ),
    sudoEstablishHrmpChannel: call(
      {
        index: 5,
        doc: 'Requests and accepts a channel for two paras. It opens with the next session.',
        args: { sender: ParaId, recipient: ParaId, maxCapacity: u32, maxMessageSize: u32 },
        ...NOMINAL,
      },
      (origin, { sender, recipient, ...size }) => {
        ensureRoot(origin)
        channels.agree({ sender, recipient }, size)
      },
    ),
  },
}))
