import { passkeyConfig } from '../../frequency-common/configs'
import type { ConfigsOf } from '../layout'

export const passkey: ConfigsOf<'Passkey'> = { Passkey: passkeyConfig }
