import { MAX_MESSAGE_BYTES } from '../../frequency-common/social-configs'
import type { ConfigsOf } from '../layout'

export const messages: ConfigsOf<'Messages'> = {
  Messages: ({ Msa, Schemas }) => ({
    maxPayloadBytes: MAX_MESSAGE_BYTES,
    keys: Msa.keys,
    delegations: Msa.delegations,
    schemas: Schemas.lookup,
    schemaTypes: Schemas.types,
  }),
}
