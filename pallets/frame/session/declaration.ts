import { AccountId, bool, map, tuple, twox64Concat, type Type, u32, value, vec } from '../../../core'
import { definePallet, event } from '../../../runtime'
import { SessionIndex } from '../../../runtime/parachains'
import { TypedKey } from './keys'

export const declaredWith = <Keys>(SessionKeys: Type<Keys>) =>
  definePallet('Session', {
    doc: 'Divides time into sessions, and keeps the validators and their keys.',
    storage: {
      Validators: value(vec(AccountId), { default: [], doc: 'This session’s validators.' }),
      CurrentIndex: value(SessionIndex, { default: 0, doc: 'How many sessions have ended.' }),
      QueuedChanged: value(bool, { default: false, doc: 'Whether the next session’s keys differ from this one’s.' }),
      QueuedKeys: value(vec(tuple(AccountId, SessionKeys)), {
        default: [] as readonly (readonly [AccountId, Keys])[],
        doc: 'The next session’s validators, with their keys.',
      }),
      DisabledValidators: value(vec(u32), { default: [], doc: 'The positions of the validators that are barred.' }),
      NextKeys: map(twox64Concat(AccountId), SessionKeys, { doc: 'The keys that each account has set.' }),
      KeyOwner: map(twox64Concat(TypedKey), AccountId, { doc: 'The account that has set each key.' }),
    },
    events: { NewSession: event('A session began.', { sessionIndex: SessionIndex }) },
    errors: {
      InvalidProof: 'The proof does not show that the keys are the caller’s.',
      NoAssociatedValidatorId: 'The account stands for no validator.',
      DuplicatedKey: 'Another account has one of the keys.',
      NoKeys: 'The account has set no keys.',
      NoAccount: 'The account does not exist, or too much depends on it already.',
    },
  })
