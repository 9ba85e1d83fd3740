import type { ConfigsOf } from '../layout'

export const messages: ConfigsOf<'Messages'> = {
  Messages: ({ Msa, Schemas }) => ({
    maxPayloadBytes: 3 * 1024,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    schemaTypes: Schemas.types,
  }),
}
