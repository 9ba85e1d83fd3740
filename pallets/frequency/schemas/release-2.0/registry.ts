import type { ErrorName } from '../../../../runtime'
import type { Model, Placement } from '../limits'
import type { SchemaName } from '../name'
import { MAX_ID, type SchemaId, type SchemaResponse, settingsFromBits, settingsToBits } from '../types'
import type { declared, SchemasContext } from './declaration'
import type { IntentIds, IntentLookup, SchemaInfoResponse } from './interfaces'
import { Names } from './names'
import type { IntentGroupId, IntentId, IntentResponse, SchemaResponseV2, SchemaStatus } from './types'

const COUNTERS = {
  schema: ['CurrentSchemaIdentifierMaximum', 'SchemaCountOverflow'],
  intent: ['CurrentIntentIdentifierMaximum', 'IntentCountOverflow'],
  group: ['CurrentIntentGroupIdentifierMaximum', 'IntentGroupCountOverflow'],
} as const satisfies Record<string, [string, ErrorName<typeof declared.declaration>]>

export interface NewSchema extends Model {
  readonly intentId: IntentId
  readonly status: SchemaStatus
}

/** Stores and reads intents, groups and schemas. The calls and genesis each have their own checks. */
export class Registry implements IntentIds, IntentLookup {
  readonly names: Names

  constructor(private readonly pallet: SchemasContext) {
    this.names = new Names(pallet)
  }

  takeId(kind: keyof typeof COUNTERS): number {
    const [counter, ifUsedUp] = COUNTERS[kind]
    const id = this.pallet.storage[counter].get() + 1
    this.pallet.ensure(id <= MAX_ID, ifUsedUp)
    this.pallet.storage[counter].set(id)
    return id
  }

  storeIntent(id: IntentId, name: SchemaName, { payloadLocation, settings }: Placement): void {
    this.names.assign(name, { type: 'Intent', value: id })
    this.pallet.storage.IntentInfos.set(id, { payloadLocation, settings: settingsToBits(settings) })
  }

  storeGroup(id: IntentGroupId, name: SchemaName, intentIds: readonly IntentId[]): void {
    this.names.assign(name, { type: 'IntentGroup', value: id })
    this.pallet.storage.IntentGroups.set(id, { intentIds })
  }

  storeSchema(id: SchemaId, { intentId, model, modelType, status }: NewSchema): void {
    const { payloadLocation, settings } = this.ensureIntent(intentId)
    const { SchemaInfos, SchemaPayloads } = this.pallet.storage
    SchemaInfos.set(id, { intentId, modelType, payloadLocation, settings: settingsToBits(settings), status })
    SchemaPayloads.set(id, model)
  }

  areAllValid(ids: readonly IntentId[]): boolean {
    const latest = this.pallet.storage.CurrentIntentIdentifierMaximum.get()
    return ids.every((id) => id <= latest)
  }

  intent(intentId: IntentId): IntentResponse | undefined {
    const info = this.pallet.storage.IntentInfos.get(intentId)
    return info && { intentId, payloadLocation: info.payloadLocation, settings: settingsFromBits(info.settings) }
  }

  ensureIntent(intentId: IntentId): IntentResponse {
    return this.intent(intentId) ?? this.pallet.fail('InvalidIntentId')
  }

  infoOf(schemaId: SchemaId): SchemaInfoResponse | undefined {
    const info = this.pallet.storage.SchemaInfos.get(schemaId)
    return info && { ...info, schemaId, settings: settingsFromBits(info.settings) }
  }

  schema(id: SchemaId): SchemaResponseV2 | undefined {
    const info = this.infoOf(id)
    const model = this.pallet.storage.SchemaPayloads.get(id)
    return info && model && { ...info, model }
  }

  /** In the form that has no intent and no status. */
  get(id: SchemaId): SchemaResponse | undefined {
    const schema = this.schema(id)
    if (!schema) return undefined
    const { intentId, status, ...rest } = schema
    return rest
  }

  /** In the order of their storage keys, which is not that of their ids. */
  schemasOf(intentId: IntentId): { readonly id: SchemaId; readonly status: SchemaStatus }[] {
    return [...this.pallet.storage.SchemaInfos.entries()]
      .filter(([, info]) => info.intentId === intentId)
      .map(([[id], { status }]) => ({ id, status }))
  }
}
