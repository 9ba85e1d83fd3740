import { type ContextOf, definePallet } from '../../../../runtime'
import { commonErrors, pageEvents } from '../declaration'
import { SchemaId } from '../types'

export const declared = definePallet('StatefulStorage', {
  doc: 'Each MSA’s own data by schema: one page of items, or several pages of bytes.',
  // The pages are in child tries, which metadata does not describe.
  storage: {},
  events: pageEvents({ schemaId: SchemaId }),
  errors: commonErrors({
    SchemaPayloadLocationMismatch: 'The schema keeps its payloads somewhere else.',
    UnauthorizedDelegate: 'The sender holds no delegation from the owner for this schema.',
  }),
})

export type StatefulStorageContext = ContextOf<typeof declared>
