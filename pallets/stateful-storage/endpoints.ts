import {
  apiMethod,
  DispatchError,
  DispatchFailure,
  type Parts,
  type Result,
  result,
  RpcError,
  rpcMethod,
  vec,
} from '../../runtime'
import type { StatefulStorageConfig } from './config'
import type { StatefulStorageContext } from './declaration'
import { splitItems } from './items'
import { contentHash, EMPTY_PAGE, type Pages } from './pages'
import { ItemizedResponse, MsaId, PaginatedResponse, SchemaId } from './types'
import { schemaIn } from './writer'

const RUNTIME_ERROR = 300
const QUERY = { msaId: MsaId, schemaId: SchemaId }

interface Query {
  readonly msaId: bigint
  readonly schemaId: number
}

export interface PageReader {
  paginated(query: Query): Result<readonly PaginatedResponse[], DispatchError>
  itemized(query: Query): Result<ItemizedResponse, DispatchError>
}

function attempt<T>(read: () => T): Result<T, DispatchError> {
  try {
    return { type: 'Ok', value: read() }
  } catch (failure) {
    if (failure instanceof DispatchFailure) return { type: 'Err', value: failure.error }
    throw failure
  }
}

export function pageReader(pallet: StatefulStorageContext, config: StatefulStorageConfig, pages: Pages): PageReader {
  return {
    paginated: ({ msaId, schemaId }) =>
      attempt(() => {
        schemaIn(pallet, config, schemaId, 'Paginated')
        return Array.from(pages.paginated(msaId, schemaId), ([pageId, page]) => ({
          pageId,
          msaId,
          schemaId,
          contentHash: contentHash(page),
          nonce: page.nonce,
          payload: page.data,
        }))
      }),
    itemized: ({ msaId, schemaId }) =>
      attempt(() => {
        schemaIn(pallet, config, schemaId, 'Itemized')
        const page = pages.get({ msaId, schemaId }) ?? EMPTY_PAGE
        const payloads = splitItems(page.data) ?? pallet.fail('CorruptedState')
        const items = payloads.map((payload, index) => ({ index, payload }))
        return { msaId, schemaId, contentHash: contentHash(page), nonce: page.nonce, items }
      }),
  }
}

export function statefulStorageApis(reader: PageReader) {
  const methods = {
    getPaginatedStorage: apiMethod(
      {
        doc: 'An MSA’s pages of a paginated schema.',
        args: QUERY,
        returns: result(vec(PaginatedResponse), DispatchError),
      },
      reader.paginated,
    ),
    getItemizedStorage: apiMethod(
      { doc: 'An MSA’s items of an itemized schema.', args: QUERY, returns: result(ItemizedResponse, DispatchError) },
      reader.itemized,
    ),
  }
  return { StatefulStorageRuntimeApi: { version: 1, doc: 'The pages and items of an MSA.', methods } }
}

export function statefulStorageRpc({ runtime }: StatefulStorageContext, reader: PageReader): Parts['rpc'] {
  /** The real node prints the error as Rust's `Debug` does. Its name is lost on the way out of the runtime. */
  function unwrap<T>(outcome: Result<T, DispatchError>): T {
    if (outcome.type === 'Ok') return outcome.value
    const [, index, ...error] = runtime.encode(DispatchError, outcome.value)
    const debug = `Module(ModuleError { index: ${index}, error: [${error.join(', ')}], message: None })`
    throw new RpcError(RUNTIME_ERROR, 'Runtime Error', debug)
  }

  return {
    statefulStorage_getPaginatedStorage: rpcMethod({ params: QUERY, returns: vec(PaginatedResponse) }, (query) =>
      unwrap(reader.paginated(query)),
    ),
    statefulStorage_getItemizedStorage: rpcMethod({ params: QUERY, returns: ItemizedResponse }, (query) =>
      unwrap(reader.itemized(query)),
    ),
  }
}
