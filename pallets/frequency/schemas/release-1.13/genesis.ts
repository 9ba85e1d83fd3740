import { describe, u16, u32, utf8, vec } from '../../../../core'
import { genesis, type Genesis } from '../../../../runtime'
import type { CommonConfig } from '../config'
import { addEntry, INITIAL_MODEL_BYTES, RESERVED_IDS } from '../genesis'
import type { SchemasContext } from './declaration'
import type { Registry } from './registry'
import { GenesisSchema } from './types'

const fields = { initialSchemaIdentifierMax: u16, initialMaxSchemaModelSize: u32, initialSchemas: vec(GenesisSchema) }

export function schemasGenesis(
  { storage }: SchemasContext,
  registry: Registry,
  config: CommonConfig,
): Genesis<typeof fields> {
  function add(schema: GenesisSchema, index: number): void {
    const { model, name } = schema
    addEntry(config, `schema ${index + 1} (${describe(name)})`, schema, () =>
      registry.add({ ...schema, model: utf8(model) }, name ? registry.names.parse(utf8(name)) : undefined),
    )
  }

  return genesis(
    fields,
    { initialSchemaIdentifierMax: RESERVED_IDS, initialMaxSchemaModelSize: INITIAL_MODEL_BYTES, initialSchemas: [] },
    (initial) => {
      storage.GovernanceSchemaModelMaxBytes.set(initial.initialMaxSchemaModelSize)
      initial.initialSchemas.forEach(add)
      storage.CurrentSchemaIdentifierMaximum.set(initial.initialSchemaIdentifierMax)
    },
  )
}
