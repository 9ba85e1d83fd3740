import type { SchemaInfoResponse, SchemaLookup } from '../interfaces'
import { ensureValidModel, ensureValidSettings } from '../limits'
import type { SchemaName } from '../name'
import { MAX_ID, type SchemaId, type SchemaResponse, settingsFromBits, settingsToBits } from '../types'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import { type Names, createNames } from './names'

export type NewSchema = Omit<SchemaResponse, 'schemaId'>

/** Rust's `SchemaValidator`. */
export interface SchemaIds {
  /** Whether none is above the latest id. So 0 passes, as do the unused ids that genesis sets aside. */
  areAllValid(ids: readonly SchemaId[]): boolean
}

export interface Registry {
  readonly ids: SchemaIds
  readonly lookup: SchemaLookup
  readonly names: Names
  ensureValid(schema: NewSchema): void
  /** Stores a schema under the next id, without checking it. */
  add(schema: NewSchema, name: SchemaName | undefined): SchemaId
}

export function createRegistry(pallet: SchemasContext, config: SchemasConfig): Registry {
  const { storage, ensure } = pallet
  const names = createNames(pallet)

  function infoOf(schemaId: SchemaId): SchemaInfoResponse | undefined {
    const info = storage.SchemaInfos.get(schemaId)
    if (!info) return undefined
    const { modelType, payloadLocation, settings } = info
    return { schemaId, modelType, payloadLocation, settings: settingsFromBits(settings) }
  }

  return {
    names,
    ids: {
      areAllValid(ids) {
        const latest = storage.CurrentSchemaIdentifierMaximum.get()
        return ids.every((id) => id <= latest)
      },
    },
    lookup: {
      infoOf,
      get(id) {
        const info = infoOf(id)
        const model = storage.SchemaPayloads.get(id)
        return info && model && { ...info, model }
      },
    },
    ensureValid(schema) {
      ensureValidModel(pallet, config, schema, 'open')
      ensureValidSettings(pallet, schema)
    },
    add({ model, modelType, payloadLocation, settings }, name) {
      const id = storage.CurrentSchemaIdentifierMaximum.get() + 1
      ensure(id <= MAX_ID, 'SchemaCountOverflow')
      if (name) names.addVersion(name, id)
      storage.CurrentSchemaIdentifierMaximum.set(id)
      storage.SchemaInfos.set(id, {
        modelType,
        payloadLocation,
        settings: settingsToBits(settings),
        hasName: name !== undefined,
      })
      storage.SchemaPayloads.set(id, model)
      return id
    },
  }
}
