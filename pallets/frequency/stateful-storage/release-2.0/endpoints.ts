import { DispatchError, result, vec } from '../../../../core'
import { apiMethod, type Parts, rpcMethod } from '../../../../runtime'
import { attempt, commonApis, type PageReader, unwrap } from '../endpoints'
import { MsaId } from '../types'
import type { StatefulStorageContext } from './declaration'
import type { IntentReader } from './reader'
import { IntentId, ItemizedResponse, PaginatedResponse } from './types'

const QUERY = { msaId: MsaId, intentId: IntentId }
const PageList = vec(PaginatedResponse)

/** For the methods from before intents. They read the schema's whole intent, and a page's schema is its first item's. */
function bySchema(reader: IntentReader): PageReader {
  return {
    paginated: ({ msaId, schemaId }) =>
      attempt(() =>
        reader.paginated({ msaId, intentId: reader.intentOf(schemaId) }).map(({ intentId, ...page }) => page),
      ),
    itemized: ({ msaId, schemaId }) =>
      attempt(() => {
        const { intentId, items, ...page } = reader.itemized({ msaId, intentId: reader.intentOf(schemaId) })
        return {
          ...page,
          schemaId: items[0]?.schemaId ?? 0,
          items: items.map(({ index, payload }) => ({ index, payload })),
        }
      }),
  }
}

export function statefulStorageApis(reader: IntentReader) {
  const methods = {
    ...commonApis(bySchema(reader), {
      paginated: 'Deprecated: use `get_paginated_storage_v2`.',
      itemized: 'Deprecated: use `get_itemized_storage_v2`.',
    }),
    getPaginatedStorageV2: apiMethod(
      { doc: 'An MSA’s pages of a paginated intent.', args: QUERY, returns: result(PageList, DispatchError) },
      (query) => attempt(() => reader.paginated(query)),
    ),
    getItemizedStorageV2: apiMethod(
      { doc: 'An MSA’s items of an itemized intent.', args: QUERY, returns: result(ItemizedResponse, DispatchError) },
      (query) => attempt(() => reader.itemized(query)),
    ),
  }
  return { StatefulStorageRuntimeApi: { version: 2, doc: 'The pages and items of an MSA.', methods } }
}

export function statefulStorageRpc({ runtime }: StatefulStorageContext, reader: IntentReader): Parts['rpc'] {
  const answerOf = <T>(read: () => T): T => unwrap(runtime, attempt(read))
  return {
    statefulStorage_getPaginatedStorage: rpcMethod({ params: QUERY, returns: PageList }, (query) =>
      answerOf(() => reader.paginated(query)),
    ),
    statefulStorage_getItemizedStorage: rpcMethod({ params: QUERY, returns: ItemizedResponse }, (query) =>
      answerOf(() => reader.itemized(query)),
    ),
  }
}
