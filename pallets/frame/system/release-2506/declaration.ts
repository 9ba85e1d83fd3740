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
import { declared as earlier } from '../declaration'

const dispatchInfo = struct('frame_system::DispatchEventInfo', { weight: Weight, class: DispatchClass, paysFee: Pays })

const { storage, events } = earlier.declaration

export const declared = definePallet('System', {
  ...earlier.declaration,
  origin: variants('frame_support::dispatch::RawOrigin', {
    Root: null,
    Signed: AccountId,
    None: null,
    Authorized: null,
  }),
  storage: {
    ...storage,
    ExtrinsicWeightReclaimed: value(Weight, { default: ZERO_WEIGHT, doc: 'Always empty between two extrinsics.' }),
  },
  events: {
    ...events,
    ExtrinsicSuccess: event(events.ExtrinsicSuccess.doc, { dispatchInfo }),
    ExtrinsicFailed: event(events.ExtrinsicFailed.doc, { dispatchError: DispatchError, dispatchInfo }),
    RejectedInvalidAuthorizedUpgrade: event('The authorized code is no later version, and is authorized no more.', {
      codeHash: Hash,
      error: DispatchError,
    }),
  },
})
