/** Session as of Polkadot SDK stable2506. */
import { sessionParts } from '..'
import { AccountId, newtype, Perbill, tuple, u32, value, vec } from '../../../../core'
import { definePallet, event } from '../../../../runtime'
import { sharedDeclaration } from '../declaration'
import { auraScheme } from '../keys'

const OffenceSeverity = newtype('sp_staking::offence::OffenceSeverity', Perbill)

const SCHEME = auraScheme('frequency_runtime')
const Disabled = value(vec(tuple(u32, OffenceSeverity)), {
  default: [],
  doc: 'The positions of the validators that are barred, with how grave each offence was.',
})
const shared = sharedDeclaration(SCHEME.type, Disabled)

/** For a chain whose validators have one key, Aura's. */
export const AuraSession = definePallet('Session', {
  ...shared,
  storageVersion: 1,
  events: {
    ...shared.events,
    NewQueued: event('Validators were chosen for the next session.'),
    ValidatorDisabled: event('A validator was barred.', { validator: AccountId }),
    ValidatorReenabled: event('A barred validator was let back in.', { validator: AccountId }),
  },
}).implement(sessionParts(SCHEME))
