import type { ConfigsOf } from '../layout'

export const schemas: ConfigsOf<'Schemas'> = {}
