import { HASH_CODES } from '../../../../runtime/cid'
import { sendingParts } from '../calls'
import type { MessagesConfig } from './config'
import { declared } from './declaration'
import { messagesApis, messagesRpc } from './endpoints'
import { WEIGHTS } from './weights'

export const Messages = declared.implement((pallet, config: MessagesConfig) => ({
  ...sendingParts(pallet, config, {
    weights: WEIGHTS,
    cidHashCodes: [HASH_CODES.sha2_256, HASH_CODES.blake3],
    topicOf: (schemaId) => (config.schemas.infoOf(schemaId) ?? pallet.fail('InvalidSchemaId')).intentId,
    put: (place, message, schemaId) => pallet.storage.MessagesV3.set(...place, { ...message, schemaId }),
  }),
  runtimeApis: messagesApis(pallet, config),
  rpc: messagesRpc(pallet, config),
}))
