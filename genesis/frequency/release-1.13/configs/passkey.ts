import { passkeyConfig } from '../../configs'
import type { ConfigsOf } from '../layout'

export const passkey: ConfigsOf<'Passkey'> = { Passkey: passkeyConfig }
