import {
  alias,
  answer,
  BlockNumber,
  bool,
  boundedBytes,
  bytes,
  option,
  struct,
  textOf,
  toHex,
  toJson,
  tuple,
  u16,
  u32,
  u64,
  type Value,
  vec,
} from '../../runtime'

const COMMON = 'common_primitives::messages'

export const MsaId = alias('MessageSourceId', u64)
export const SchemaId = alias('SchemaId', u16)
export const MessageIndex = alias('MessageIndex', u16)

export const Message = struct(
  { path: 'pallet_messages::types::Message', params: { MaxDataSize: undefined } },
  { payload: boundedBytes(), providerMsaId: MsaId, msaId: option(MsaId) },
)
export type Message = Value<typeof Message>

/** The stored payload of a message on IPFS: a binary CID, and the length of the file. */
export const IpfsPayload = tuple(bytes, u32)

/** Its JSON leaves out the fields that it does not have. */
export const MessageResponse = answer(
  struct(`${COMMON}::MessageResponse`, {
    providerMsaId: MsaId,
    index: u16,
    blockNumber: BlockNumber,
    msaId: option(MsaId),
    payload: option(bytes),
    cid: option(bytes),
    payloadLength: option(u32),
  }),
  ({ providerMsaId, index, blockNumber, msaId, payload, cid, payloadLength }) => ({
    provider_msa_id: providerMsaId,
    index,
    block_number: blockNumber,
    ...(msaId !== undefined && { msa_id: msaId }),
    ...(payload && { payload: toHex(payload) }),
    ...(cid && { cid: textOf(cid) }),
    ...(payloadLength !== undefined && { payload_length: payloadLength }),
  }),
)
export type MessageResponse = Value<typeof MessageResponse>

export const PaginationRequest = struct(`${COMMON}::BlockPaginationRequest`, {
  fromBlock: BlockNumber,
  /** How many of the schema's messages to skip in the first block. It is not a message's own index. */
  fromIndex: u32,
  /** The first block that is left out. */
  toBlock: BlockNumber,
  pageSize: u32,
})
export type PaginationRequest = Value<typeof PaginationRequest>

export const PaginationResponse = answer(
  struct(`${COMMON}::BlockPaginationResponse`, {
    content: vec(MessageResponse),
    hasNext: bool,
    nextBlock: option(BlockNumber),
    nextIndex: option(u32),
  }),
  ({ content, hasNext, nextBlock, nextIndex }) => ({
    content: content.map((message) => toJson(MessageResponse, message)),
    has_next: hasNext,
    ...(hasNext && { next_block: nextBlock, next_index: nextIndex }),
  }),
)
export type PaginationResponse = Value<typeof PaginationResponse>
