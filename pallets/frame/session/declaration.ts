import {
  AccountId,
  bool,
  map,
  type StorageDeclaration,
  tuple,
  twox64Concat,
  type Type,
  value,
  vec,
} from '../../../core'
import { type Context, type Declaration, event } from '../../../runtime'
import { SessionIndex } from '../../../runtime/parachains'
import { TypedKey } from './keys'

/** The releases differ in how they list disabled validators. */
export const sharedDeclaration = <Keys, Disabled extends StorageDeclaration>(
  SessionKeys: Type<Keys>,
  DisabledValidators: Disabled,
) =>
  ({
    doc: 'Divides time into sessions, and keeps the validators and their keys.',
    storage: {
      Validators: value(vec(AccountId), { default: [], doc: 'This session’s validators.' }),
      CurrentIndex: value(SessionIndex, { default: 0, doc: 'How many sessions have ended.' }),
      QueuedChanged: value(bool, { default: false, doc: 'Whether the next session’s keys differ from this one’s.' }),
      QueuedKeys: value(vec(tuple(AccountId, SessionKeys)), {
        default: [] as readonly (readonly [AccountId, Keys])[],
        doc: 'The next session’s validators, with their keys.',
      }),
      DisabledValidators,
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
  }) as const satisfies Declaration

type Declared<Keys> = Context<ReturnType<typeof sharedDeclaration<Keys, StorageDeclaration>>>

/** The shared calls only ever clear `DisabledValidators`, so they work with either release's type of it. */
export type SessionContext<Keys> = Pick<Declared<Keys>, 'ensure' | 'fail' | 'system' | 'weigh'> & {
  readonly storage: Omit<Declared<Keys>['storage'], 'DisabledValidators'> & {
    readonly DisabledValidators: { remove(): void }
  }
  emit(name: 'NewSession', data: { sessionIndex: number }): void
}
