import { bool, tuple, value, vec } from '../../../core'
import { type ContextOf, definePallet } from '../../../runtime'
import { SessionIndex } from '../../../runtime/parachains'
import { DEFAULT_CONFIGURATION, HostConfiguration, MODULE } from './types'

export const declared = definePallet('Configuration', {
  doc: 'The limits and delays of parachains. A change takes effect two sessions later.',
  module: `${MODULE}::pallet`,
  storageVersion: 11,
  storage: {
    ActiveConfig: value(HostConfiguration, { default: DEFAULT_CONFIGURATION, doc: 'What holds in this session.' }),
    PendingConfigs: value(vec(tuple(SessionIndex, HostConfiguration)), {
      default: [],
      doc: 'What will hold from each coming session on, soonest first.',
    }),
    BypassConsistencyCheck: value(bool, { default: false, doc: 'Whether changes go unchecked.' }),
  },
  errors: { InvalidNewValue: 'The value is out of range, or at odds with another.' },
})

export type ConfigurationContext = ContextOf<typeof declared>
