import type { ConfigsOf } from '../layout'

export const proxy: ConfigsOf<'Proxy'> = {}
