import type { ConfigsOf } from '../layout'

export const passkey: ConfigsOf<'Passkey'> = {}
