/** Session as of Polkadot SDK stable2506. */
import { AccountId, newtype, Perbill, tuple, u32, value, vec } from '../../../../core'
import { definePallet, event } from '../../../../runtime'
import { declaredWith } from '../declaration'
import { auraScheme } from '../keys'
import { sessions } from '../sessions'

const OffenceSeverity = newtype('sp_staking::offence::OffenceSeverity', Perbill)

const SCHEME = auraScheme('frequency_runtime')
const earlier = declaredWith(SCHEME.type).declaration

/** For a chain whose validators have one key, Aura's. */
export const AuraSession = definePallet('Session', {
  ...earlier,
  storageVersion: 1,
  storage: {
    ...earlier.storage,
    DisabledValidators: value(vec(tuple(u32, OffenceSeverity)), {
      default: [],
      doc: 'The positions of the validators that are barred, with how grave each offence was.',
    }),
  },
  events: {
    ...earlier.events,
    NewQueued: event('Validators were chosen for the next session.'),
    ValidatorDisabled: event('A validator was barred.', { validator: AccountId }),
    ValidatorReenabled: event('A barred validator was let back in.', { validator: AccountId }),
  },
}).implement(sessions(SCHEME))
