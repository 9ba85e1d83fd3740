import { AccountId, boundedBytes, boundedVec, type FieldValues } from '../../../../core'
import { call, type Weights } from '../../../../runtime'
import { ensureValidSettings } from '../limits'
import { MAX_NAME_BYTES, nameBytes } from '../name'
import { routes } from '../routes'
import { PayloadLocation, SchemaSetting } from '../types'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import type { Registry } from './registry'
import type { WEIGHTS } from './weights'

export function intentCalls(
  pallet: SchemasContext,
  registry: Registry,
  weights: Weights<typeof WEIGHTS>,
  config: SchemasConfig,
) {
  const name = { intentName: boundedBytes(MAX_NAME_BYTES) }
  const placement = {
    payloadLocation: PayloadLocation,
    settings: boundedVec(SchemaSetting, config.maxSettingsPerSchema),
  }

  function create(key: AccountId, request: FieldValues<typeof name & typeof placement>): void {
    ensureValidSettings(pallet, request)
    const parsed = registry.names.parseUnused(request.intentName)
    const intentId = registry.takeId('intent')
    registry.storeIntent(intentId, parsed, request)
    pallet.emit('IntentCreated', { key, intentId, intentName: nameBytes(parsed) })
  }

  const creation = routes(pallet, config, { call: 'createIntentViaGovernance', keyField: 'creatorKey' }, create)

  return {
    createIntent: call(
      {
        index: 10,
        doc: 'Creates an intent. Its name, location and settings never change.',
        args: { ...name, ...placement },
        weight: ({ settings }) => weights.createIntent(settings.length),
      },
      creation.direct,
    ),
    createIntentViaGovernance: call(
      {
        index: 11,
        doc: 'Creates an intent for any account. Governance only.',
        args: { creatorKey: AccountId, ...placement, ...name },
        weight: ({ settings }) => weights.createIntentViaGovernance(settings.length),
      },
      creation.viaGovernance,
    ),
    proposeToCreateIntent: call(
      {
        index: 12,
        doc: 'Asks the council for an intent. More than half of its members must agree.',
        args: { ...placement, ...name },
        weight: weights.proposeToCreateIntent,
      },
      creation.propose,
    ),
  }
}
