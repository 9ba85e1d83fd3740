import { AccountId, boundedBytes, boundedVec, type FieldValues } from '../../../../core'
import { call, type Weights } from '../../../../runtime'
import { MAX_NAME_BYTES, nameBytes } from '../name'
import { routes } from '../routes'
import type { SchemasConfig } from './config'
import type { SchemasContext } from './declaration'
import type { Registry } from './registry'
import { IntentGroupId, IntentId } from './types'
import type { WEIGHTS } from './weights'

export function groupCalls(
  pallet: SchemasContext,
  registry: Registry,
  weights: Weights<typeof WEIGHTS>,
  config: SchemasConfig,
) {
  const { storage, emit, ensure } = pallet
  const members = { intentIds: boundedVec(IntentId, config.maxIntentsPerGroup) }
  const byName = { intentGroupName: boundedBytes(MAX_NAME_BYTES), ...members }
  const byId = { intentGroupId: IntentGroupId, ...members }

  function create(key: AccountId, { intentGroupName, intentIds }: FieldValues<typeof byName>): void {
    const name = registry.names.parseUnused(intentGroupName)
    ensure(registry.areAllValid(intentIds), 'InvalidIntentId')
    const intentGroupId = registry.takeId('group')
    registry.storeGroup(intentGroupId, name, intentIds)
    emit('IntentGroupCreated', { key, intentGroupId, intentGroupName: nameBytes(name) })
  }

  function update(key: AccountId, { intentGroupId, intentIds }: FieldValues<typeof byId>): void {
    ensure(storage.IntentGroups.has(intentGroupId), 'InvalidIntentGroupId')
    ensure(registry.areAllValid(intentIds), 'InvalidIntentId')
    storage.IntentGroups.set(intentGroupId, { intentIds })
    emit('IntentGroupUpdated', { key, intentGroupId })
  }

  const creation = routes(pallet, config, { call: 'createIntentGroupViaGovernance', keyField: 'creatorKey' }, create)
  const updating = routes(pallet, config, { call: 'updateIntentGroupViaGovernance', keyField: 'updaterKey' }, update)

  return {
    createIntentGroup: call(
      {
        index: 13,
        doc: 'Gives a name to a list of intents.',
        args: byName,
        weight: ({ intentIds }) => weights.createIntentGroup(intentIds.length),
      },
      creation.direct,
    ),
    createIntentGroupViaGovernance: call(
      {
        index: 14,
        doc: 'Creates a group for any account. Governance only.',
        args: { creatorKey: AccountId, ...byName },
        weight: ({ intentIds }) => weights.createIntentGroupViaGovernance(intentIds.length),
      },
      creation.viaGovernance,
    ),
    proposeToCreateIntentGroup: call(
      {
        index: 15,
        doc: 'Asks the council for a group. More than half of its members must agree.',
        args: byName,
        weight: weights.proposeToCreateIntentGroup,
      },
      creation.propose,
    ),
    updateIntentGroup: call(
      {
        index: 16,
        doc: 'Replaces the intents of a group, whoever created it.',
        args: byId,
        weight: ({ intentIds }) => weights.updateIntentGroup(intentIds.length),
      },
      updating.direct,
    ),
    updateIntentGroupViaGovernance: call(
      {
        index: 17,
        doc: 'Replaces the intents of a group for any account. Governance only.',
        args: { updaterKey: AccountId, ...byId },
        weight: ({ intentIds }) => weights.updateIntentGroupViaGovernance(intentIds.length),
      },
      updating.viaGovernance,
    ),
    proposeToUpdateIntentGroup: call(
      {
        index: 18,
        doc: 'Asks the council to replace the intents of a group. More than half of its members must agree.',
        args: byId,
        weight: weights.proposeToUpdateIntentGroup,
      },
      updating.propose,
    ),
  }
}
