import type { PayloadLocation } from '../../schemas'
import { splitItems } from '../items'
import type { Pages } from '../pages'
import type { StatefulStorageConfig } from './config'
import type { StatefulStorageContext } from './declaration'
import { itemFormat, type VersionedPage } from './formats'
import type { ItemizedResponse, PaginatedResponse } from './types'

export interface Query {
  readonly msaId: bigint
  readonly intentId: number
}

/** Its methods fail as a call does. */
export class IntentReader {
  constructor(
    private readonly pallet: StatefulStorageContext,
    private readonly config: StatefulStorageConfig,
    private readonly pages: Pages<VersionedPage>,
  ) {}

  intentOf(schemaId: number): number {
    return (this.config.schemas.infoOf(schemaId) ?? this.pallet.fail('InvalidSchemaId')).intentId
  }

  paginated({ msaId, intentId }: Query): PaginatedResponse[] {
    this.#ensureIntentIn(intentId, 'Paginated')
    return Array.from(this.pages.paginated(msaId, intentId), ([pageId, page]) => ({
      intentId,
      pageId,
      msaId,
      schemaId: page.schemaId ?? 0,
      contentHash: this.pages.hashOf(page),
      nonce: page.nonce,
      payload: page.data,
    }))
  }

  itemized({ msaId, intentId }: Query): ItemizedResponse {
    this.#ensureIntentIn(intentId, 'Itemized')
    const corrupted = (): never => this.pallet.fail('CorruptedState')
    const page = this.pages.getOrEmpty({ msaId, topicId: intentId })
    const items = (splitItems(itemFormat(corrupted), page.data) ?? corrupted()).map(({ header, payload }, index) => ({
      index,
      schemaId: header.type === 'V2' ? header.value.schemaId : corrupted(),
      payload,
    }))
    return { msaId, intentId, contentHash: this.pages.hashOf(page), nonce: page.nonce, items }
  }

  #ensureIntentIn(intentId: number, location: PayloadLocation): void {
    const intent = this.config.schemas.intent(intentId) ?? this.pallet.fail('InvalidIntentId')
    this.pallet.ensure(intent.payloadLocation === location, 'PayloadLocationMismatch')
  }
}
