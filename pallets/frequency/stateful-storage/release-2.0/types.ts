import { alias, struct, u16, type Value, vec } from '../../../../core'
import { COMMON, HexInJson, MsaId, PAGE_FIELDS, PageHash, PageNonce, SchemaId } from '../types'

export const IntentId = alias('IntentId', u16)

export const PaginatedResponse = struct(`${COMMON}::PaginatedStorageResponseV2`, { intentId: IntentId, ...PAGE_FIELDS })
export type PaginatedResponse = Value<typeof PaginatedResponse>

export const ItemizedResponse = struct(`${COMMON}::ItemizedStoragePageResponseV2`, {
  msaId: MsaId,
  intentId: IntentId,
  contentHash: PageHash,
  nonce: PageNonce,
  items: vec(struct(`${COMMON}::ItemizedStorageResponseV2`, { index: u16, schemaId: SchemaId, payload: HexInJson })),
})
export type ItemizedResponse = Value<typeof ItemizedResponse>
