import type { ConfigsOf } from '../layout'

export const capacity: ConfigsOf<'Capacity'> = {}
