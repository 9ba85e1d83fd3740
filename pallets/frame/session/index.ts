import { declaredWith } from './declaration'
import { auraScheme, RELAY_SCHEME, SessionKeys } from './keys'
import { sessions } from './sessions'

export type * from './interfaces'
export type { SessionConfig } from './sessions'
export { SessionKeys }

const TEMPLATE_SCHEME = auraScheme('parachain_template_runtime')

/** A relay chain's. */
export const Session = declaredWith(RELAY_SCHEME.type).implement(sessions(RELAY_SCHEME))

/** For a chain whose validators have one key, Aura's. polkadot.js finds a block's author through it. */
export const AuraSession = declaredWith(TEMPLATE_SCHEME.type).implement(sessions(TEMPLATE_SCHEME))
