import type { MessagesConfig } from './config'
import { declared } from './declaration'
import { messagesApis, messagesRpc } from './endpoints'
import { type MessageFinder, responsesOf } from './retrieval'
import { sendingParts } from './sending'
import { WEIGHTS } from './weights'

export type { MessagesConfig }

export const Messages = declared.implement((pallet, config: MessagesConfig) => {
  const { MessagesV2 } = pallet.storage
  const find: MessageFinder = (block, schemaId, location) =>
    responsesOf(MessagesV2.entries(block, schemaId), location, (response) => response)

  return {
    ...sendingParts(pallet, config, {
      weights: WEIGHTS,
      topicOf: (schemaId) => schemaId,
      put: (place, message) => MessagesV2.set(...place, message),
    }),
    runtimeApis: messagesApis(find, config),
    rpc: messagesRpc(find, config),
  }
})
