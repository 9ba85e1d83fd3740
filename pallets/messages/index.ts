import { constant, u32 } from '../../runtime'
import { messageCalls } from './calls'
import type { MessagesConfig } from './config'
import { declared } from './declaration'
import { messagesApis, messagesRpc } from './endpoints'

export type { MessagesConfig }

export const Messages = declared.implement((pallet, config: MessagesConfig) => ({
  calls: messageCalls(pallet, config),
  hooks: {
    onInitialize() {
      pallet.storage.BlockMessageIndex.set(0)
      return pallet.price({ reads: 1, writes: 1 })
    },
  },
  constants: {
    MessagesMaxPayloadSizeBytes: constant(u32, config.maxPayloadBytes, 'The most bytes in a message’s payload.'),
  },
  runtimeApis: messagesApis(pallet, config),
  rpc: messagesRpc(pallet, config),
}))
