/** The signed payloads as Ethereum's wallets show them. */
import { eip712, NO_BYTES } from '../../../core'
import type { CallLimits } from './config'
import { type ItemAction, signedFields, signedPayload } from './types'

const [uint16, uint32] = [eip712.uint(16), eip712.uint(32)]

/** Typed data has no enums, so an action has the fields of both kinds. */
const action = eip712.mapped(
  eip712.struct('ItemAction', { actionType: eip712.string, data: eip712.bytes, index: uint16 }),
  ({ type, value }: ItemAction) => ({ actionType: type, data: NO_BYTES, index: 0, ...value }),
)

const ITEMS = { schemaId: uint16, targetHash: uint32, expiration: uint32, actions: eip712.array(action) }
const PAGE = { schemaId: uint16, pageId: uint16, targetHash: uint32, expiration: uint32 }

export const payloadFormats = (limits: CallLimits) => {
  const { itemized, upsert, deletion } = signedFields(limits)
  const Itemized = signedPayload('ItemizedSignaturePayloadV2', itemized)
  const Upsert = signedPayload('PaginatedUpsertSignaturePayloadV2', upsert)
  const Delete = signedPayload('PaginatedDeleteSignaturePayloadV2', deletion)
  return {
    Itemized: { scale: Itemized, typed: eip712.struct('ItemizedSignaturePayloadV2', ITEMS) },
    Upsert: {
      scale: Upsert,
      typed: eip712.struct('PaginatedUpsertSignaturePayloadV2', { ...PAGE, payload: eip712.bytes }),
    },
    Delete: { scale: Delete, typed: eip712.struct('PaginatedDeleteSignaturePayloadV2', PAGE) },
  }
}
