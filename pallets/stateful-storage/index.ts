import { constant, ownCall, u16, u32 } from '../../runtime'
import type { StatefulStorageConfig } from './config'
import { declared } from './declaration'
import { directCalls } from './direct-calls'
import { pageReader, statefulStorageApis, statefulStorageRpc } from './endpoints'
import { Pages } from './pages'
import { signedCalls } from './signed-calls'
import { staleHashCheck } from './stale-hash'
import { WEIGHTS } from './weights'
import { PageWriter } from './writer'

export { addedBytes } from './items'
export { signedPayloads, type ItemAction } from './types'
export type { StatefulStorageConfig }

export const StatefulStorage = declared.implement((pallet, config: StatefulStorageConfig) => {
  const pages = new Pages(pallet, config)
  const writer = new PageWriter(pallet, config, pages)
  const reader = pageReader(pallet, config, pages)
  const weights = pallet.weigh(config.weights ?? WEIGHTS)
  const calls = { ...directCalls(pallet, config, writer, weights), ...signedCalls(pallet, config, writer, weights) }

  return {
    calls,
    constants: {
      MaxItemizedPageSizeBytes: constant(
        u32,
        config.maxItemizedPageBytes,
        'The most bytes in a page of items, with two more for each item.',
      ),
      MaxPaginatedPageSizeBytes: constant(u32, config.maxPaginatedPageBytes, 'The most bytes in a paginated page.'),
      MaxItemizedBlobSizeBytes: constant(u32, config.maxItemBytes, 'The most bytes in an item.'),
      MaxPaginatedPageId: constant(u16, config.maxPageId, 'The highest page id. The lowest is 0.'),
      MaxItemizedActionsCount: constant(u32, config.maxItemActions, 'The most item actions in a call.'),
      MortalityWindowSize: constant(
        u32,
        config.mortalityWindowSize,
        'A signed payload must expire in fewer blocks than this.',
      ),
    },
    runtimeApis: statefulStorageApis(reader),
    rpc: statefulStorageRpc(pallet, reader),
    provides: { staleHashCheck: staleHashCheck(pages, config, (call) => ownCall(pallet, calls, call)) },
  }
})
