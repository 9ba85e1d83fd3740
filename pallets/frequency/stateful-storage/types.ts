import {
  alias,
  BlockNumber,
  boundedBytes,
  boundedVec,
  bytes,
  compact,
  type Fields,
  type FieldValues,
  struct,
  toHex,
  type Type,
  u16,
  u32,
  u64,
  type Value,
  variants,
  vec,
} from '../../../core'
import { answer } from '../../../runtime'
import type { CallLimits } from './config'

export const COMMON = 'common_primitives::stateful_storage'
const OWN = 'pallet_stateful_storage::types'

export const MsaId = alias('MessageSourceId', u64)
export const SchemaId = alias('SchemaId', u16)
export const PageId = alias('PageId', u16)
export const PageHash = alias('PageHash', u32)
export const PageNonce = alias('PageNonce', u16)

export type ItemAction =
  | { readonly type: 'Add'; readonly value: { readonly data: Uint8Array } }
  | { readonly type: 'Delete'; readonly value: { readonly index: number } }

export function itemActions({ maxItemBytes, maxItemActions }: CallLimits): Type<readonly ItemAction[]> {
  const action = variants(
    { path: `${OWN}::ItemAction`, params: { DataSize: undefined } },
    { Add: { data: boundedBytes(maxItemBytes) }, Delete: { index: u16 } },
  )
  return boundedVec(action, maxItemActions)
}

/** The fields with which a call names a page, and the state in which it expects to find it. */
export const ITEMIZED_TARGET = { schemaId: compact(SchemaId), targetHash: compact(PageHash) }
export const PAGINATED_TARGET = { schemaId: compact(SchemaId), pageId: compact(PageId), targetHash: compact(PageHash) }

export function signedPayload<F extends Fields>(name: string, fields: F): Type<FieldValues<F>> {
  return struct({ path: `${OWN}::${name}`, params: { T: undefined } }, fields)
}

/** What the owner of a page signs, for each kind of change. */
export const signedFields = (limits: CallLimits) => {
  const itemized = { ...ITEMIZED_TARGET, expiration: BlockNumber, actions: itemActions(limits) }
  const deletion = { ...PAGINATED_TARGET, expiration: BlockNumber }
  return { itemized, deletion, upsert: { ...deletion, payload: boundedBytes(limits.maxPaginatedPageBytes) } }
}

export const HexInJson = answer(bytes, toHex)

export const PAGE_FIELDS = {
  pageId: PageId,
  msaId: MsaId,
  schemaId: SchemaId,
  contentHash: PageHash,
  nonce: PageNonce,
  payload: HexInJson,
}

export const PaginatedResponse = struct(`${COMMON}::PaginatedStorageResponse`, PAGE_FIELDS)
export type PaginatedResponse = Value<typeof PaginatedResponse>

export const ItemizedResponse = struct(`${COMMON}::ItemizedStoragePageResponse`, {
  msaId: MsaId,
  schemaId: SchemaId,
  contentHash: PageHash,
  nonce: PageNonce,
  items: vec(struct(`${COMMON}::ItemizedStorageResponse`, { index: u16, payload: HexInJson })),
})
export type ItemizedResponse = Value<typeof ItemizedResponse>
