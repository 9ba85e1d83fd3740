import { batchFilter } from '../call-filter'

export const callFilter = batchFilter([
  'Msa.createProvider',
  'Schemas.createSchema',
  'Schemas.createSchemaV2',
  'Schemas.createSchemaV3',
])
