/**
 * Pages are kept by topic, which is a schema or its intent, depending on the release. Each MSA has two child tries. The
 * itemized one holds a page for each topic, and the paginated one a page for each topic and page id. A key is the
 * hashes of those ids, followed by the ids.
 */
import {
  blake2_128,
  concatBytes,
  encode,
  fromHex,
  type Hex,
  NO_BYTES,
  type Store,
  toHex,
  twox128,
  twox64,
  type Type,
  u16,
  utf8,
} from '../../../core'
import type { CommonConfig } from './config'
import type { CommonContext } from './declaration'
import { MsaId } from './types'

export interface Page {
  /** Counts the writes, so that the same bytes written again have another hash. */
  readonly nonce: number
  readonly data: Uint8Array
}

/** How a release stores its pages. */
export interface PageFormat<P extends Page> {
  typeUpTo(maxBytes: number): Type<P>
  /** A page of items has no schema of its own. */
  build(page: Page, schemaId?: number): P
  /** What the content hash covers, before the data. */
  headerOf(page: P): Uint8Array
  /** Reads a page that exists. It gives undefined if the page does not decode, and may fail as a call does. */
  read(trie: Store, key: Hex, type: Type<P>): P | undefined
}

export interface PageAddress {
  readonly msaId: bigint
  readonly topicId: number
  /** An itemized page has none. */
  readonly pageId?: number | undefined
}

type Kind = 'itemized' | 'paginated'

/** Where the page id starts in a paginated key: after two hashes and the topic's id. */
const PAGE_ID_OFFSET = 2 * 16 + 2

const kindOf = ({ pageId }: PageAddress): Kind => (pageId === undefined ? 'itemized' : 'paginated')

function keyOf({ topicId, pageId }: PageAddress): Hex {
  const ids = (pageId === undefined ? [topicId] : [topicId, pageId]).map((id) => encode(u16, id))
  return toHex(concatBytes([...ids.map(twox128), ...ids]))
}

export class Pages<P extends Page = Page> {
  readonly #types: Readonly<Record<Kind, Type<P>>>

  constructor(
    private readonly pallet: CommonContext,
    { maxItemizedPageBytes, maxPaginatedPageBytes }: CommonConfig,
    private readonly format: PageFormat<P>,
  ) {
    this.#types = { itemized: format.typeUpTo(maxItemizedPageBytes), paginated: format.typeUpTo(maxPaginatedPageBytes) }
  }

  /** The upper half of an xxHash64. A page with no data has the hash 0, as an absent one does. */
  hashOf(page: P): number {
    if (page.data.length === 0) return 0
    const digest = twox64(concatBytes([this.format.headerOf(page), page.data]))
    return new DataView(digest.buffer, digest.byteOffset).getUint32(4, true)
  }

  next({ nonce }: P, data: Uint8Array, schemaId?: number): P {
    return this.format.build({ nonce: (nonce + 1) & 0xffff, data }, schemaId)
  }

  /** A page that does not decode counts as absent. */
  find(address: PageAddress): P | undefined {
    return this.#trieOf(address).get(keyOf(address), this.#types[kindOf(address)])
  }

  /** Fails with `CorruptedState` at a page that does not decode. */
  get(address: PageAddress): P | undefined {
    const [trie, key] = [this.#trieOf(address), keyOf(address)]
    if (!trie.has(key)) return undefined
    return this.format.read(trie, key, this.#types[kindOf(address)]) ?? this.pallet.fail('CorruptedState')
  }

  getOrEmpty(address: PageAddress): P {
    return this.get(address) ?? this.format.build({ nonce: 0, data: NO_BYTES })
  }

  set(address: PageAddress, page: P): void {
    this.#trieOf(address).set(keyOf(address), this.#types[kindOf(address)], page)
  }

  remove(address: PageAddress): void {
    this.#trieOf(address).remove(keyOf(address))
  }

  /** In the order of their keys, which is not that of their ids. Those that do not decode are left out. */
  *paginated(msaId: bigint, topicId: number): Generator<[pageId: number, page: P]> {
    const trie = this.#trie(msaId, 'paginated')
    for (const key of trie.keys(toHex(twox128(encode(u16, topicId))))) {
      const [low, high] = fromHex(key).subarray(PAGE_ID_OFFSET)
      const page = trie.get(key, this.#types.paginated)
      if (page && low !== undefined && high !== undefined) yield [low + 256 * high, page]
    }
  }

  #trieOf(address: PageAddress): Store {
    return this.#trie(address.msaId, kindOf(address))
  }

  #trie(msaId: bigint, kind: Kind): Store {
    const owner = blake2_128(concatBytes([encode(MsaId, msaId), utf8('::')]))
    return this.pallet.childTrie(toHex(concatBytes([owner, twox64(utf8('stateful-storage')), twox64(utf8(kind))])))
  }
}
