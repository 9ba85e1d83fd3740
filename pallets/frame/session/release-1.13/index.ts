/** Session as of Polkadot SDK 1.13. */
import { sessionParts } from '..'
import { u32, value, vec } from '../../../../core'
import { definePallet } from '../../../../runtime'
import { sharedDeclaration } from '../declaration'
import { type AnyKeys, auraScheme, type KeyScheme, RELAY_SCHEME } from '../keys'

const Disabled = value(vec(u32), { default: [], doc: 'The positions of the validators that are barred.' })

const sessionPallet = <Keys extends AnyKeys>(scheme: KeyScheme<Keys>) =>
  definePallet('Session', sharedDeclaration(scheme.type, Disabled)).implement(sessionParts(scheme))

/** A relay chain's. */
export const Session = sessionPallet(RELAY_SCHEME)

/** For a chain whose validators have one key, Aura's. polkadot.js finds a block's author through it. */
export const AuraSession = sessionPallet(auraScheme('parachain_template_runtime'))
