import { u16, u32 } from '../../../core'
import { constant } from '../../../runtime'
import type { CommonConfig } from './config'

/** `headerSize` spells how many bytes an item's header has. */
export const pageConstants = (config: CommonConfig, headerSize: string) => ({
  MaxItemizedPageSizeBytes: constant(
    u32,
    config.maxItemizedPageBytes,
    `The most bytes in a page of items, with ${headerSize} more for each item.`,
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
})
