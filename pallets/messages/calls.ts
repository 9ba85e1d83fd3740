import { type AccountId, bytes, call, compact, encode, ensureSigned, errorOf, option, u32 } from '../../runtime'
import type { MsaId as Msa } from '../msa'
import type { PayloadLocation } from '../schemas'
import { parseCid } from './cid'
import type { MessagesConfig } from './config'
import type { MessagesContext } from './declaration'
import { IpfsPayload, type Message, MsaId, SchemaId } from './types'
import { WEIGHTS } from './weights'

const LAST_INDEX = 0xffff

export function messageCalls(pallet: MessagesContext, config: MessagesConfig) {
  const { storage, emit, ensure, fail, system } = pallet
  const weights = pallet.weigh(config.weights ?? WEIGHTS)

  /** Returns the sender's MSA. */
  function admit(sender: AccountId, schemaId: number, location: PayloadLocation, payload: Uint8Array): Msa {
    ensure(payload.length <= config.maxPayloadBytes, 'ExceedsMaxMessagePayloadSizeBytes')
    const schema = config.schemas.infoOf(schemaId) ?? fail('InvalidSchemaId')
    ensure(schema.payloadLocation === location, 'InvalidPayloadLocation')
    return config.keys.msaOf(sender) ?? fail('InvalidMessageSourceAccount')
  }

  function store(schemaId: number, message: Message): void {
    const index = storage.BlockMessageIndex.get()
    storage.MessagesV2.set(system.blockNumber(), schemaId, index, message)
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
        const payload = encode(IpfsPayload, [parseCid(cid, fail), payloadLength])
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
          ensure(!errorOf(() => config.delegations.ensureSchemaGranted(parties, schemaId)), 'UnAuthorizedDelegate')
        }
        store(schemaId, { payload, providerMsaId: providerId, msaId: onBehalfOf ?? providerId })
      },
    ),
  }
}
