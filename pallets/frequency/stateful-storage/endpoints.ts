import { DispatchError, type Result, result, vec } from '../../../core'
import { apiMethod } from '../../../runtime'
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
export function schemaMethods(reader: PageReader, docs: Record<keyof PageReader, string>) {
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
