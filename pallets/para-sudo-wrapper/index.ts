import { call, definePallet, ensureRoot, errorOf, weight } from '../../runtime'
import { ParaGenesisArgs, ParaId } from '../../runtime/parachains'
import type { ParaControl, ParaDirectory } from '../paras'

export interface ParaSudoWrapperConfig {
  readonly paras: ParaDirectory
  readonly control: ParaControl
}

const NOMINAL = { weight: () => weight(1000), class: 'Operational' } as const

export const ParaSudoWrapper = definePallet('ParaSudoWrapper', {
  doc: 'Lets root steer paras directly, with no deposits and no leases.',
  module: 'polkadot_runtime_common::paras_sudo_wrapper::pallet',
  errors: {
    ParaDoesntExist: 'There is no such para.',
    ParaAlreadyExists: 'The id is in use, or the code is empty.',
    ExceedsMaxMessageSize: 'The message is over the limit for downward messages.',
    CouldntCleanup: 'The para is between states, has code under a vote, or has upward messages waiting.',
    NotParathread: 'The para is not a parathread.',
    NotParachain: 'The para is not a parachain.',
    CannotUpgrade: 'The para cannot become a parachain.',
    CannotDowngrade: 'The para cannot become a parathread.',
    TooManyCores: 'There are more cores than can be counted.',
  },
}).implement(({ ensure }, { paras, control }: ParaSudoWrapperConfig) => ({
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
  },
}))
