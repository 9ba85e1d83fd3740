import { vec } from '../../../../core'
import { type Parts, rpcMethod } from '../../../../runtime'
import { type PageReader, QUERY, attempt, commonApis, unwrap } from '../endpoints'
import { splitItems } from '../items'
import type { Pages } from '../pages'
import { ItemizedResponse, PaginatedResponse } from '../types'
import type { Release } from '../writer'
import type { StatefulStorageContext } from './declaration'
import { ITEMS } from './formats'

export function pageReader(pallet: StatefulStorageContext, release: Release<number>, pages: Pages): PageReader {
  return {
    paginated: ({ msaId, schemaId }) =>
      attempt(() => {
        release.schemaIn(schemaId, 'Paginated')
        return Array.from(pages.paginated(msaId, schemaId), ([pageId, page]) => ({
          pageId,
          msaId,
          schemaId,
          contentHash: pages.hashOf(page),
          nonce: page.nonce,
          payload: page.data,
        }))
      }),
    itemized: ({ msaId, schemaId }) =>
      attempt(() => {
        release.schemaIn(schemaId, 'Itemized')
        const page = pages.getOrEmpty({ msaId, topicId: schemaId })
        const stored = splitItems(ITEMS, page.data) ?? pallet.fail('CorruptedState')
        const items = stored.map(({ payload }, index) => ({ index, payload }))
        return { msaId, schemaId, contentHash: pages.hashOf(page), nonce: page.nonce, items }
      }),
  }
}

export function statefulStorageApis(reader: PageReader) {
  const methods = commonApis(reader, {
    paginated: 'An MSA’s pages of a paginated schema.',
    itemized: 'An MSA’s items of an itemized schema.',
  })
  return { StatefulStorageRuntimeApi: { version: 1, doc: 'The pages and items of an MSA.', methods } }
}

export function statefulStorageRpc({ runtime }: StatefulStorageContext, reader: PageReader): Parts['rpc'] {
  return {
    statefulStorage_getPaginatedStorage: rpcMethod({ params: QUERY, returns: vec(PaginatedResponse) }, (query) =>
      unwrap(runtime, reader.paginated(query)),
    ),
    statefulStorage_getItemizedStorage: rpcMethod({ params: QUERY, returns: ItemizedResponse }, (query) =>
      unwrap(runtime, reader.itemized(query)),
    ),
  }
}
