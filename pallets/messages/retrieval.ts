import { CodecError, NO_BYTES, Reader, utf8, type Value } from '../../runtime'
import type { PayloadLocation } from '../schemas'
import type { MessagesContext } from './declaration'
import { toMultibase } from './multibase'
import {
  IpfsPayload,
  type Message,
  type MessageResponse,
  type PaginationRequest,
  type PaginationResponse,
} from './types'

const MAX_PAGE_SIZE = 10_000
const MAX_BLOCK_RANGE = 50_000

/** A client can ask for an on-chain message as if it were on IPFS, so the payload may be anything. */
function readIpfsPayload(payload: Uint8Array): Value<typeof IpfsPayload> {
  try {
    return IpfsPayload.read(new Reader(payload))
  } catch (error) {
    if (error instanceof CodecError) return [NO_BYTES, 0]
    throw error
  }
}

function contentOf({ payload, msaId }: Message, location: 'OnChain' | 'IPFS'): Partial<MessageResponse> {
  if (location === 'OnChain') return { msaId, payload }
  const [cid, payloadLength] = readIpfsPayload(payload)
  return { cid: utf8(toMultibase(cid)), payloadLength }
}

/** In the order in which they were sent. */
export function messagesIn(
  { storage }: MessagesContext,
  blockNumber: number,
  schemaId: number,
  location: PayloadLocation,
): MessageResponse[] {
  if (location !== 'OnChain' && location !== 'IPFS') return []
  return Array.from(storage.MessagesV2.entries(blockNumber, schemaId), ([[, , index], message]) => ({
    ...contentOf(message, location),
    providerMsaId: message.providerMsaId,
    index,
    blockNumber,
  })).sort((left, right) => left.index - right.index)
}

export function isValidRequest({ fromBlock, toBlock, pageSize }: PaginationRequest): boolean {
  return pageSize > 0 && pageSize <= MAX_PAGE_SIZE && fromBlock < toBlock && toBlock - fromBlock <= MAX_BLOCK_RANGE
}

/** A full page points to a next one while any of the range is unread, whether or not that holds messages. */
export function paginate(
  { fromBlock, fromIndex, toBlock, pageSize }: PaginationRequest,
  messagesOf: (block: number) => readonly MessageResponse[],
): PaginationResponse {
  const content: MessageResponse[] = []
  for (let block = fromBlock; block < toBlock; block++) {
    const messages = messagesOf(block)
    const start = block === fromBlock ? fromIndex : 0
    const end = start + pageSize - content.length
    content.push(...messages.slice(start, end))
    if (content.length < pageSize) continue
    const [nextBlock, nextIndex] = end < messages.length ? [block, end] : [block + 1, 0]
    return nextBlock < toBlock ? { content, hasNext: true, nextBlock, nextIndex } : { content, hasNext: false }
  }
  return { content, hasNext: false }
}
