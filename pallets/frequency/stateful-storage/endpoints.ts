import { DispatchError, DispatchFailure, type Result, RpcError, result, vec } from '../../../core'
import { type RuntimeServices, apiMethod } from '../../../runtime'
import { ItemizedResponse, MsaId, PaginatedResponse, SchemaId } from './types'

export const QUERY = { msaId: MsaId, schemaId: SchemaId }

interface Query {
  readonly msaId: bigint
  readonly schemaId: number
}

export interface PageReader {
  paginated(query: Query): Result<readonly PaginatedResponse[], DispatchError>
  itemized(query: Query): Result<ItemizedResponse, DispatchError>
}

/** The runtime API's methods that every release has, each with the release's own `docs`. */
export function commonApis(reader: PageReader, docs: Record<keyof PageReader, string>) {
  return {
    getPaginatedStorage: apiMethod(
      { doc: docs.paginated, args: QUERY, returns: result(vec(PaginatedResponse), DispatchError) },
      reader.paginated,
    ),
    getItemizedStorage: apiMethod(
      { doc: docs.itemized, args: QUERY, returns: result(ItemizedResponse, DispatchError) },
      reader.itemized,
    ),
  }
}

const RUNTIME_ERROR = 300

/** The runtime API answers with a result. The RPC methods `unwrap` it. */
export function attempt<T>(read: () => T): Result<T, DispatchError> {
  try {
    return { type: 'Ok', value: read() }
  } catch (failure) {
    if (failure instanceof DispatchFailure) return { type: 'Err', value: failure.error }
    throw failure
  }
}

/** The real node prints the error as Rust's `Debug` does. Its name is lost on the way out of the runtime. */
export function unwrap<T>(runtime: RuntimeServices, outcome: Result<T, DispatchError>): T {
  if (outcome.type === 'Ok') return outcome.value
  const [, index, ...error] = runtime.encode(DispatchError, outcome.value)
  const debug = `Module(ModuleError { index: ${index}, error: [${error.join(', ')}], message: None })`
  throw new RpcError(RUNTIME_ERROR, 'Runtime Error', debug)
}
