/**
 * Each MSA has two child tries. The itemized one holds a page for each schema, and the paginated one a page for each
 * schema and page id. A key is the hashes of those ids, followed by the ids.
 */
import {
  blake2_128,
  boundedBytes,
  concatBytes,
  encode,
  fromHex,
  type Hex,
  NO_BYTES,
  type Store,
  struct,
  toHex,
  twox128,
  twox64,
  type Type,
  u16,
  utf8,
} from '../../runtime'
import type { StatefulStorageConfig } from './config'
import type { StatefulStorageContext } from './declaration'
import { MsaId, PageNonce } from './types'

export interface Page {
  /** Counts the writes, so that the same bytes written again have another hash. */
  readonly nonce: number
  readonly data: Uint8Array
}

export const EMPTY_PAGE: Page = { nonce: 0, data: NO_BYTES }

export interface PageAddress {
  readonly msaId: bigint
  readonly schemaId: number
  /** An itemized page has none. */
  readonly pageId?: number | undefined
}

/** The upper half of an xxHash64. A page with no data has the hash 0, as an absent one does. */
export function contentHash({ nonce, data }: Page): number {
  if (data.length === 0) return 0
  const digest = twox64(concatBytes([encode(PageNonce, nonce), data]))
  return new DataView(digest.buffer, digest.byteOffset).getUint32(4, true)
}

export function nextPage({ nonce }: Page, data: Uint8Array): Page {
  return { nonce: (nonce + 1) & 0xffff, data }
}

type Kind = 'itemized' | 'paginated'

/** Where the page id starts in a paginated key: after two hashes and the schema id. */
const PAGE_ID_OFFSET = 2 * 16 + 2

const kindOf = ({ pageId }: PageAddress): Kind => (pageId === undefined ? 'itemized' : 'paginated')

function keyOf({ schemaId, pageId }: PageAddress): Hex {
  const ids = (pageId === undefined ? [schemaId] : [schemaId, pageId]).map((id) => encode(u16, id))
  return toHex(concatBytes([...ids.map(twox128), ...ids]))
}

export class Pages {
  readonly #types: Readonly<Record<Kind, Type<Page>>>

  constructor(
    private readonly pallet: StatefulStorageContext,
    config: Pick<StatefulStorageConfig, 'maxItemizedPageBytes' | 'maxPaginatedPageBytes'>,
  ) {
    const pageUpTo = (max: number): Type<Page> => struct('Page', { nonce: PageNonce, data: boundedBytes(max) })
    this.#types = { itemized: pageUpTo(config.maxItemizedPageBytes), paginated: pageUpTo(config.maxPaginatedPageBytes) }
  }

  /** A page that does not decode counts as absent. */
  find(address: PageAddress): Page | undefined {
    return this.#trieOf(address).get(keyOf(address), this.#types[kindOf(address)])
  }

  /** Fails with `CorruptedState` at a page that does not decode. */
  get(address: PageAddress): Page | undefined {
    const [trie, key] = [this.#trieOf(address), keyOf(address)]
    if (!trie.has(key)) return undefined
    return trie.get(key, this.#types[kindOf(address)]) ?? this.pallet.fail('CorruptedState')
  }

  set(address: PageAddress, page: Page): void {
    this.#trieOf(address).set(keyOf(address), this.#types[kindOf(address)], page)
  }

  remove(address: PageAddress): void {
    this.#trieOf(address).remove(keyOf(address))
  }

  /** In the order of their keys, which is not that of their ids. Those that do not decode are left out. */
  *paginated(msaId: bigint, schemaId: number): Generator<[pageId: number, page: Page]> {
    const trie = this.#trie(msaId, 'paginated')
    for (const key of trie.keys(toHex(twox128(encode(u16, schemaId))))) {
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
