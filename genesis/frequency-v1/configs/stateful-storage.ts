import type { ConfigsOf } from '../layout'

export const statefulStorage: ConfigsOf<'StatefulStorage'> = {}
