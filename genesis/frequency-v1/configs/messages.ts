import type { ConfigsOf } from '../layout'

export const messages: ConfigsOf<'Messages'> = {}
