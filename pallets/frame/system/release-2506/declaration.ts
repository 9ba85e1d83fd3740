import {
  AccountId,
  DispatchClass,
  DispatchError,
  Hash,
  Pays,
  struct,
  value,
  variants,
  Weight,
  ZERO_WEIGHT,
} from '../../../../core'
import { definePallet, event } from '../../../../runtime'
import { sharedDeclaration } from '../declaration'

const dispatchInfo = struct('frame_system::DispatchEventInfo', { weight: Weight, class: DispatchClass, paysFee: Pays })

const shared = sharedDeclaration(dispatchInfo)

export const declared = definePallet('System', {
  ...shared,
  origin: variants('frame_support::dispatch::RawOrigin', {
    Root: null,
    Signed: AccountId,
    None: null,
    Authorized: null,
  }),
  storage: {
    ...shared.storage,
    ExtrinsicWeightReclaimed: value(Weight, { default: ZERO_WEIGHT, doc: 'Always empty between two extrinsics.' }),
  },
  events: {
    ...shared.events,
    RejectedInvalidAuthorizedUpgrade: event('The authorized code is no later version, and is authorized no more.', {
      codeHash: Hash,
      error: DispatchError,
    }),
  },
})
