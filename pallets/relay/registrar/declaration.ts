import { AccountId, Balance, bool, map, option, struct, twox64Concat, value } from '../../../core'
import { type ContextOf, definePallet, event } from '../../../runtime'
import { ParaId } from '../../../runtime/parachains'

const MODULE = 'polkadot_runtime_common::paras_registrar'

/** Until somebody locks or unlocks the para, `locked` is undefined, and the para's first block sets it. */
const ParaInfo = struct(
  { path: `${MODULE}::ParaInfo`, params: { Account: AccountId, Balance } },
  { manager: AccountId, deposit: Balance, locked: option(bool) },
)

export const declared = definePallet('Registrar', {
  doc: 'Lets anybody register a para for a deposit, and manage it.',
  module: `${MODULE}::pallet`,
  storageVersion: 1,
  storage: {
    PendingSwap: map(twox64Concat(ParaId), ParaId, { doc: 'The para that each has offered to swap with.' }),
    Paras: map(twox64Concat(ParaId), ParaInfo, { doc: 'The manager, deposit and lock of each id that is taken.' }),
    NextFreeParaId: value(ParaId, { default: 0, doc: 'The id that the next reservation gets.' }),
  },
  events: {
    Registered: event('An id got its head and code.', { paraId: ParaId, manager: AccountId }),
    Deregistered: event('An id was given up.', { paraId: ParaId }),
    Reserved: event('An account took an id.', { paraId: ParaId, who: AccountId }),
    Swapped: event('Two paras exchanged their leases.', { paraId: ParaId, otherId: ParaId }),
  },
  errors: {
    NotRegistered: 'There is no such para.',
    AlreadyRegistered: 'The id is in use.',
    NotOwner: 'The id is somebody else’s.',
    CodeTooLarge: 'The code is over the configured limit.',
    HeadDataTooLarge: 'The head is over the configured limit.',
    NotParachain: 'The para is not a parachain.',
    NotParathread: 'The para is not a parathread.',
    CannotDeregister: 'The para has code under a vote, or upward messages waiting.',
    CannotDowngrade: 'The para cannot become a parathread.',
    CannotUpgrade: 'The para cannot become a parachain.',
    ParaLocked: 'The id is locked against its manager.',
    NotReserved: 'The id must be reserved first.',
    EmptyCode: 'The code has no bytes.',
    CannotSwap: 'One para must be a parachain, and the other a parachain or a parathread.',
  },
})

export type RegistrarContext = ContextOf<typeof declared>
