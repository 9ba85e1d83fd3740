/** Pages and items as Frequency v1 stores them. */
import { boundedBytes, encode, struct, u16 } from '../../../../core'
import type { ItemFormat } from '../items'
import type { Page, PageFormat } from '../pages'
import { PageNonce } from '../types'

export const PAGES: PageFormat<Page> = {
  typeUpTo: (maxBytes) => struct('Page', { nonce: PageNonce, data: boundedBytes(maxBytes) }),
  build: (page) => page,
  headerOf: ({ nonce }) => encode(PageNonce, nonce),
  read: (trie, key, type) => trie.get(key, type),
}

export const ITEMS: ItemFormat<number> = { header: u16, headerFor: (length) => length, lengthIn: (length) => length }
