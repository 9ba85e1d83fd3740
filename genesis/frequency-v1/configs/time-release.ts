import type { ConfigsOf } from '../layout'

export const timeRelease: ConfigsOf<'TimeRelease'> = {}
