import { type AccountId, bytes, compact, encode, errorOf, option, u32 } from '../../../core'
import { call, constant, ensureSigned, type Hooks } from '../../../runtime'
import { parseCid } from '../../../runtime/cid'
import type { PayloadLocation } from '../schemas'
import type { MessagesBenchmarks, MessagesConfig } from './config'
import type { CommonContext } from './declaration'
import { IpfsPayload, type Message, MsaId, SchemaId } from './types'

const LAST_INDEX = 0xffff

/** What differs between releases. */
export interface Release {
  readonly weights: MessagesBenchmarks
  /** The hash functions that a CID may use. Any unless given. */
  readonly cidHashCodes?: readonly bigint[]
  /** The id that a delegation must grant, and that messages are kept under: the schema's own, or its intent's. */
  topicOf(schemaId: number): number
  put(place: readonly [block: number, topicId: number, index: number], message: Message, schemaId: number): void
}

function messageCalls(pallet: CommonContext, config: MessagesConfig, release: Release) {
  const { storage, emit, ensure, fail, system } = pallet
  const weights = pallet.weigh(config.weights ?? release.weights)

  /** Returns the sender's MSA. */
  function admit(sender: AccountId, schemaId: number, location: PayloadLocation, payload: Uint8Array): bigint {
    ensure(payload.length <= config.maxPayloadBytes, 'ExceedsMaxMessagePayloadSizeBytes')
    const schema = config.schemas.infoOf(schemaId) ?? fail('InvalidSchemaId')
    ensure(schema.payloadLocation === location, 'InvalidPayloadLocation')
    return config.keys.msaOf(sender) ?? fail('InvalidMessageSourceAccount')
  }

  function store(schemaId: number, message: Message): void {
    const index = storage.BlockMessageIndex.get()
    release.put([system.blockNumber(), release.topicOf(schemaId), index], message, schemaId)
    storage.BlockMessageIndex.set(Math.min(index + 1, LAST_INDEX))
    if (index === 0) emit('MessagesInBlock')
  }

  return {
    addIpfsMessage: call(
      {
        index: 0,
        doc: 'Announces a file on IPFS, by its CID in any multibase encoding and its length in bytes.',
        args: { schemaId: compact(SchemaId), cid: bytes, payloadLength: compact(u32) },
        weight: weights.addIpfsMessage,
      },
      (origin, { schemaId, cid, payloadLength }) => {
        const sender = ensureSigned(origin)
        const payload = encode(IpfsPayload, [parseCid(cid, fail, release.cidHashCodes), payloadLength])
        store(schemaId, { payload, providerMsaId: admit(sender, schemaId, 'IPFS', payload), msaId: undefined })
      },
    ),
    addOnchainMessage: call(
      {
        index: 1,
        doc: 'Stores a message from the sender’s MSA, or from one that has delegated the schema to it.',
        args: { onBehalfOf: option(MsaId), schemaId: compact(SchemaId), payload: bytes },
        weight: ({ payload }) => weights.addOnchainMessage(payload.length),
      },
      (origin, { onBehalfOf, schemaId, payload }) => {
        const providerId = admit(ensureSigned(origin), schemaId, 'OnChain', payload)
        if (onBehalfOf !== undefined) {
          const parties = { delegatorId: onBehalfOf, providerId }
          const topicId = release.topicOf(schemaId)
          ensure(!errorOf(() => config.delegations.ensureGranted(parties, topicId)), 'UnAuthorizedDelegate')
        }
        store(schemaId, { payload, providerMsaId: providerId, msaId: onBehalfOf ?? providerId })
      },
    ),
  }
}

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
