import type { Benchmarks } from '../../../../runtime'
import { HASH_CODES } from '../../../../runtime/cid'
import { sendingParts } from '../calls'
import type { MessagesConfig } from './config'
import { declared } from './declaration'
import { messagesApis, messagesRpc } from './endpoints'

/** As measured for Frequency v2.0.1. */
const WEIGHTS = {
  addOnchainMessage: (size: number) => ({ time: 38_952_021 + 1242 * size, proof: 4177, reads: 3, writes: 1 }),
  addIpfsMessage: () => ({ time: 37_140_000, proof: 4008, reads: 2, writes: 1 }),
} satisfies Benchmarks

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
