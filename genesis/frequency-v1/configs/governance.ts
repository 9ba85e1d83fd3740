import type { ConfigsOf } from '../layout'

export const governance: ConfigsOf<'Council' | 'TechnicalCommittee'> = {}
