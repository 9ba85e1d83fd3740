import { passkeyConfig } from '../../configs'
import { checkProof } from '../constants'
import type { ConfigsOf } from '../layout'

export const passkey: ConfigsOf<'Passkey'> = { Passkey: (pallets) => ({ ...passkeyConfig(pallets), checkProof }) }
