import { u32 } from '../../../core'
import { constant, type Hooks } from '../../../runtime'
import { messageCalls, type Release } from './calls'
import type { MessagesConfig } from './config'
import type { CommonContext } from './declaration'

/** The parts that every release has. */
export const sendingParts = (pallet: CommonContext, config: MessagesConfig, release: Release) => ({
  calls: messageCalls(pallet, config, release),
  hooks: {
    onInitialize() {
      pallet.storage.BlockMessageIndex.set(0)
      return pallet.price({ reads: 1, writes: 1 })
    },
  } satisfies Hooks,
  constants: {
    MessagesMaxPayloadSizeBytes: constant(u32, config.maxPayloadBytes, 'The most bytes in a message’s payload.'),
  },
})
