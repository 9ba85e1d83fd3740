/** What every release asks of models and settings. */
import { compact, u32, type Weight } from '../../../core'
import { call, constant, ensureRoot } from '../../../runtime'
import type { CommonConfig } from './config'
import type { CommonContext } from './declaration'
import { type ColumnForm, isValidModel } from './models'
import type { ModelType, PayloadLocation, SchemaSetting } from './types'

const LOCATIONS_FOR: Record<SchemaSetting, readonly PayloadLocation[]> = {
  AppendOnly: ['Itemized'],
  SignatureRequired: ['Itemized', 'Paginated'],
}

export interface Model {
  readonly model: Uint8Array
  readonly modelType: ModelType
}

export interface Placement {
  readonly payloadLocation: PayloadLocation
  readonly settings: readonly SchemaSetting[]
}

export function ensureValidModel(
  { storage, ensure }: CommonContext,
  config: CommonConfig,
  { model, modelType }: Model,
  columns: ColumnForm,
): void {
  ensure(isValidModel(modelType, model, columns), 'InvalidSchema')
  ensure(model.length >= config.minModelBytes, 'LessThanMinSchemaModelBytes')
  ensure(model.length <= storage.GovernanceSchemaModelMaxBytes.get(), 'ExceedsMaxSchemaModelBytes')
}

export function ensureValidSettings({ ensure }: CommonContext, { payloadLocation, settings }: Placement): void {
  for (const setting of settings) ensure(LOCATIONS_FOR[setting].includes(payloadLocation), 'InvalidSetting')
}

export function limitCalls(pallet: CommonContext, weights: { setMaxSchemaModelBytes(): Weight }, config: CommonConfig) {
  return {
    setMaxSchemaModelBytes: call(
      {
        index: 1,
        doc: 'Sets the size limit for new models. Root only.',
        args: { maxSize: compact(u32) },
        weight: weights.setMaxSchemaModelBytes,
        class: 'Operational',
      },
      (origin, { maxSize }) => {
        ensureRoot(origin)
        pallet.ensure(maxSize <= config.modelBytesBound, 'ExceedsMaxSchemaModelBytes')
        pallet.storage.GovernanceSchemaModelMaxBytes.set(maxSize)
        pallet.emit('SchemaMaxSizeChanged', { maxSize })
      },
    ),
  }
}

export const limitConstants = (config: CommonConfig) => ({
  MinSchemaModelSizeBytes: constant(u32, config.minModelBytes, 'The fewest bytes in a model.'),
  SchemaModelMaxBytesBoundedVecLimit: constant(
    u32,
    config.modelBytesBound,
    'The highest size limit that root can set for models.',
  ),
  MaxSchemaSettingsPerSchema: constant(u32, config.maxSettingsPerSchema, 'The most settings that a call can list.'),
})
