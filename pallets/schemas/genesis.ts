import { describe, errorOf, genesis, type Genesis, u16, u32, utf8, vec } from '../../runtime'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import { MAX_NAME_BYTES } from './name'
import type { Registry } from './registry'
import { GenesisSchema } from './types'

const fields = { initialSchemaIdentifierMax: u16, initialMaxSchemaModelSize: u32, initialSchemas: vec(GenesisSchema) }

export function schemasGenesis(
  { storage }: SchemasContext,
  registry: Registry,
  config: SchemasConfig,
): Genesis<typeof fields> {
  /** Models and settings only have to fit their types: the calls' other checks do not apply. */
  function add(schema: GenesisSchema, index: number): void {
    const refuse = (problem: string): never => {
      throw new Error(`schema ${index + 1} (${describe(schema.name)}) ${problem}`)
    }
    const [model, name] = [utf8(schema.model), utf8(schema.name)]
    if (model.length > config.modelBytesBound) refuse(`has a model of more than ${config.modelBytesBound} bytes`)
    if (name.length > MAX_NAME_BYTES) refuse(`has a name of more than ${MAX_NAME_BYTES} bytes`)
    if (schema.settings.length > config.maxSettingsPerSchema)
      refuse(`has more than ${config.maxSettingsPerSchema} settings`)
    const error = errorOf(() =>
      registry.add({ ...schema, model }, name.length > 0 ? registry.names.parse(name) : undefined),
    )
    if (error) refuse(`is refused with ${error}`)
  }

  return genesis(
    fields,
    { initialSchemaIdentifierMax: 16_000, initialMaxSchemaModelSize: 1024, initialSchemas: [] },
    (initial) => {
      storage.GovernanceSchemaModelMaxBytes.set(initial.initialMaxSchemaModelSize)
      initial.initialSchemas.forEach(add)
      storage.CurrentSchemaIdentifierMaximum.set(initial.initialSchemaIdentifierMax)
    },
  )
}
