import {
  alias,
  BlockNumber,
  bool,
  boundedBytes,
  bytes,
  type FieldValues,
  option,
  struct,
  textOf,
  toHex,
  toJson,
  tuple,
  type Type,
  u16,
  u32,
  u64,
  type Value,
  vec,
} from '../../../core'
import { answer } from '../../../runtime'

export const COMMON = 'common_primitives::messages'

export const MsaId = alias('MessageSourceId', u64)
export const SchemaId = alias('SchemaId', u16)
export const MessageIndex = alias('MessageIndex', u16)

export const MESSAGE_NAME = { path: 'pallet_messages::types::Message', params: { MaxDataSize: undefined } }
export const MESSAGE_FIELDS = { payload: boundedBytes(), providerMsaId: MsaId, msaId: option(MsaId) }

export type Message = FieldValues<typeof MESSAGE_FIELDS>

/** The stored payload of a message on IPFS: a binary CID, and the length of the file. */
export const IpfsPayload = tuple(bytes, u32)

export const RESPONSE_FIELDS = {
  providerMsaId: MsaId,
  index: u16,
  blockNumber: BlockNumber,
  msaId: option(MsaId),
  payload: option(bytes),
  cid: option(bytes),
  payloadLength: option(u32),
}
export type MessageResponse = FieldValues<typeof RESPONSE_FIELDS>

/** It leaves out the fields that the message does not have. */
export function responseJson(response: MessageResponse): object {
  const { providerMsaId, index, blockNumber, msaId, payload, cid, payloadLength } = response
  return {
    provider_msa_id: providerMsaId,
    index,
    block_number: blockNumber,
    ...(msaId !== undefined && { msa_id: msaId }),
    ...(payload && { payload: toHex(payload) }),
    ...(cid && { cid: textOf(cid) }),
    ...(payloadLength !== undefined && { payload_length: payloadLength }),
  }
}

export const MessageResponse = answer(struct(`${COMMON}::MessageResponse`, RESPONSE_FIELDS), responseJson)

export const PaginationRequest = struct(`${COMMON}::BlockPaginationRequest`, {
  fromBlock: BlockNumber,
  /** Counts among the first block's messages that are asked for. It is not a message's own index. */
  fromIndex: u32,
  /** The first block that is left out. */
  toBlock: BlockNumber,
  pageSize: u32,
})
export type PaginationRequest = Value<typeof PaginationRequest>

export interface Page<T> {
  readonly content: readonly T[]
  readonly hasNext: boolean
  readonly nextBlock?: number | undefined
  readonly nextIndex?: number | undefined
}

export function pageOf<T>(item: Type<T>): Type<Page<T>> {
  const page: Type<Page<T>> = struct(
    { path: `${COMMON}::BlockPaginationResponse`, params: { T: item } },
    { content: vec(item), hasNext: bool, nextBlock: option(BlockNumber), nextIndex: option(u32) },
  )
  return answer(page, ({ content, hasNext, nextBlock, nextIndex }) => ({
    content: content.map((message) => toJson(item, message)),
    has_next: hasNext,
    ...(hasNext && { next_block: nextBlock, next_index: nextIndex }),
  }))
}
