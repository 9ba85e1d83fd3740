import type { ConfigsOf } from '../layout'

export const handles: ConfigsOf<'Handles'> = {}
