/** One intent's data can be in several schemas, so each paginated page and each item says which it is in. */
import {
  boundedBytes,
  CodecError,
  decode,
  encode,
  enumeration,
  type FieldValues,
  option,
  struct,
  type Type,
  u16,
  type Value,
  variants,
} from '../../../../core'
import type { ItemFormat } from '../items'
import type { Page, PageFormat } from '../pages'
import { PageNonce, SchemaId } from '../types'
import type { StatefulStorageContext } from './declaration'

const HEADER_FIELDS = {
  pageVersion: enumeration('PageVersion', { V1: 1, V2: 2 }),
  schemaId: option(SchemaId),
  nonce: PageNonce,
}
const PageHeader = struct('PageHeader', HEADER_FIELDS)

export type VersionedPage = Page & FieldValues<typeof HEADER_FIELDS>

/** Unlike most reads of storage, it takes no trailing bytes. */
function decodeExactly<T>(type: Type<T>, stored: Uint8Array | undefined): T | undefined {
  try {
    return stored && decode(type, stored)
  } catch (error) {
    if (error instanceof CodecError) return undefined
    throw error
  }
}

export function pageFormat({ ensure }: StatefulStorageContext): PageFormat<VersionedPage> {
  return {
    typeUpTo: (maxBytes) => struct('Page', { ...HEADER_FIELDS, data: boundedBytes(maxBytes) }),
    build: (page, schemaId) => ({ pageVersion: 'V2', schemaId, ...page }),
    headerOf: (page) => encode(PageHeader, page),
    read(trie, key, type) {
      const page = decodeExactly(type, trie.getBytes(key))
      ensure(page?.pageVersion !== 'V1', 'UnsupportedPageVersion')
      return page
    },
  }
}

const ItemHeader = variants('ItemHeader', { V1: { payloadLen: u16 }, V2: { schemaId: SchemaId, payloadLen: u16 } })
export type ItemHeader = Value<typeof ItemHeader>

/** No call writes a header of version 1. Reading one and changing its page fail with different errors. */
export function itemFormat(refuseFirstVersion: () => never): ItemFormat<ItemHeader> {
  return {
    header: ItemHeader,
    headerFor: (payloadLen, schemaId) => ({ type: 'V2', value: { schemaId, payloadLen } }),
    lengthIn: ({ type, value }) => (type === 'V2' ? value.payloadLen : refuseFirstVersion()),
  }
}
