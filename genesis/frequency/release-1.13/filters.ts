import { batchFilter } from '../call-filter'
import { proxyFilter } from '../proxy-types'

export const callFilter = batchFilter([
  'Msa.createProvider',
  'Schemas.createSchema',
  'Schemas.createSchemaV2',
  'Schemas.createSchemaV3',
])

export const allows = proxyFilter(['Capacity.stake'])
