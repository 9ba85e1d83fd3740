import type { ConfigsOf } from '../layout'

export const treasury: ConfigsOf<'Treasury'> = {}
