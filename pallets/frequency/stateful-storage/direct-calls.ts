/** The calls that the owner of a page sends, or a provider to which the owner has delegated its topic. */
import { boundedBytes, compact, errorOf, maxWeight, type Origin } from '../../../core'
import { call, ensureSigned } from '../../../runtime'
import type { CommonConfig, PageWeights } from './config'
import type { CommonContext } from './declaration'
import { addedBytes } from './items'
import { itemActions, ITEMIZED_TARGET, MsaId, PAGINATED_TARGET } from './types'
import type { Authorize, PageWriter } from './writer'

export function directCalls(
  { ensure, fail }: CommonContext,
  config: CommonConfig,
  writer: PageWriter,
  weights: PageWeights,
) {
  const owner = { stateOwnerMsaId: compact(MsaId) }

  function asSender(origin: Origin, target: { stateOwnerMsaId: bigint; schemaId: number }): Authorize {
    const sender = ensureSigned(origin)
    const { stateOwnerMsaId: msaId, schemaId } = target
    return () => {
      const topicId = writer.release.topicOf(schemaId)
      const providerId = config.keys.msaOf(sender) ?? fail('InvalidMessageSourceAccount')
      if (providerId === msaId) return { msaId, isOwner: true }
      const parties = { delegatorId: msaId, providerId }
      ensure(!errorOf(() => config.delegations.ensureGranted(parties, topicId)), 'UnauthorizedDelegate')
      return { msaId, isOwner: false }
    }
  }

  return {
    applyItemActions: call(
      {
        index: 0,
        doc: 'Adds items to the end of a page and deletes others, by the indices that they had before the call.',
        args: { ...owner, ...ITEMIZED_TARGET, actions: itemActions(config) },
        weight: ({ actions }) =>
          maxWeight(weights.applyItemActionsDelete(actions.length), weights.applyItemActionsAdd(addedBytes(actions))),
      },
      (origin, args) => writer.applyItemActions(asSender(origin, args), args),
    ),
    upsertPage: call(
      {
        index: 1,
        doc: 'Writes a page. The target hash is that of the page as it is now, or 0 for a new one.',
        args: { ...owner, ...PAGINATED_TARGET, payload: boundedBytes(config.maxPaginatedPageBytes) },
        weight: ({ payload }) => weights.upsertPage(payload.length),
      },
      (origin, args) => writer.upsertPage(asSender(origin, args), args),
    ),
    deletePage: call(
      {
        index: 2,
        doc: 'Deletes a page, if there is one.',
        args: { ...owner, ...PAGINATED_TARGET },
        weight: weights.deletePage,
      },
      (origin, args) => writer.deletePage(asSender(origin, args), args),
    ),
  }
}
