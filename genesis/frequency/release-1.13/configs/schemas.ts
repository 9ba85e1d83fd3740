import { schemasConfig } from '../../social-configs'
import type { ConfigsOf } from '../layout'

export const schemas: ConfigsOf<'Schemas'> = {
  Schemas: ({ Council }) => ({ ...schemasConfig(Council), maxRegistrations: 65_000 }),
}
