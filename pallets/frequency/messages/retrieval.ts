import { CodecError, NO_BYTES, Reader, utf8, type Value } from '../../../core'
import { toMultibase } from '../../../runtime/cid'
import type { PayloadLocation } from '../schemas'
import { IpfsPayload, type Message, type MessageResponse, type Page, type PaginationRequest } from './types'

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

/** A block's messages of one schema, read as a payload location has them. */
export type MessageFinder = (block: number, schemaId: number, location: PayloadLocation) => MessageResponse[]

/** In the order in which they were sent. `complete` adds the fields that only its release has. */
export function responsesOf<Stored extends Message, Response>(
  entries: Iterable<[place: readonly [block: number, topicId: number, index: number], message: Stored]>,
  location: PayloadLocation,
  complete: (response: MessageResponse, message: Stored) => Response,
): Response[] {
  if (location !== 'OnChain' && location !== 'IPFS') return []
  return [...entries]
    .sort(([[, , left]], [[, , right]]) => left - right)
    .map(([[blockNumber, , index], message]) =>
      complete({ ...contentOf(message, location), providerMsaId: message.providerMsaId, index, blockNumber }, message),
    )
}

export function isValidRequest({ fromBlock, toBlock, pageSize }: PaginationRequest): boolean {
  return pageSize > 0 && pageSize <= MAX_PAGE_SIZE && fromBlock < toBlock && toBlock - fromBlock <= MAX_BLOCK_RANGE
}

/** What the indices in a request and in its answer mean. */
export interface Cursor {
  /** How many of the first block's messages are left out. */
  skipped(fromIndex: number): number
  /** For a page that ends in a block after `skipped` messages and `taken` more. */
  nextIndex(skipped: number, taken: number): number
}

/** A full page points to a next one while any of the range is unread, whether or not that holds messages. */
export function paginate<Response>(
  { fromBlock, fromIndex, toBlock, pageSize }: PaginationRequest,
  messagesOf: (block: number) => readonly Response[],
  cursor: Cursor,
): Page<Response> {
  const content: Response[] = []
  for (let block = fromBlock; block < toBlock; block++) {
    const messages = messagesOf(block)
    const skipped = block === fromBlock ? cursor.skipped(fromIndex) : 0
    const room = pageSize - content.length
    content.push(...messages.slice(skipped, skipped + room))
    if (content.length < pageSize) continue
    const index = cursor.nextIndex(skipped, room)
    const [nextBlock, nextIndex] = index < messages.length ? [block, index] : [block + 1, 0]
    return nextBlock < toBlock ? { content, hasNext: true, nextBlock, nextIndex } : { content, hasNext: false }
  }
  return { content, hasNext: false }
}
