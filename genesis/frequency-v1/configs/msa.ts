import type { ConfigsOf } from '../layout'

export const msa: ConfigsOf<'Msa'> = {}
