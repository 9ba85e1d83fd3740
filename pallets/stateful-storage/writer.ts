/** The three changes that can be made to a page, whoever asks for them and however they prove their right to. */
import type { PayloadLocation, SchemaInfoResponse } from '../schemas'
import type { StatefulStorageConfig } from './config'
import type { StatefulStorageContext } from './declaration'
import { applyActions, joinItems, splitItems } from './items'
import { contentHash, EMPTY_PAGE, nextPage, type Page, type Pages } from './pages'
import type { ItemAction } from './types'

export interface Authority {
  /** Whose page it is. */
  readonly msaId: bigint
  /** Whether the owner sent the call or signed its payload, as opposed to having delegated the schema. */
  readonly isOwner: boolean
}

/** Fails unless the change is allowed. It is a function because the page id is checked first. */
export type Authorize = () => Authority

export interface Target {
  readonly schemaId: number
  readonly targetHash: number
}

export interface PaginatedTarget extends Target {
  readonly pageId: number
}

export function schemaIn(
  { ensure, fail }: StatefulStorageContext,
  { schemas }: StatefulStorageConfig,
  schemaId: number,
  location: PayloadLocation,
): SchemaInfoResponse {
  const schema = schemas.infoOf(schemaId) ?? fail('InvalidSchemaId')
  ensure(schema.payloadLocation === location, 'SchemaPayloadLocationMismatch')
  return schema
}

export class PageWriter {
  constructor(
    private readonly pallet: StatefulStorageContext,
    private readonly config: StatefulStorageConfig,
    private readonly pages: Pages,
  ) {}

  applyItemActions(authorize: Authorize, change: Target & { readonly actions: readonly ItemAction[] }): void {
    const { emit, ensure, fail } = this.pallet
    const { schemaId, targetHash: prevContentHash, actions } = change
    const deletes = actions.some(({ type }) => type === 'Delete')
    const address = { msaId: this.#admit(authorize(), schemaId, 'Itemized', { deletes }), schemaId }
    const current = this.#ensureFresh(this.pages.get(address) ?? EMPTY_PAGE, change)

    const items = splitItems(current.data) ?? fail('CorruptedState')
    const page = nextPage(current, joinItems(applyActions(items, actions) ?? fail('InvalidItemAction')))
    ensure(page.data.length <= this.config.maxItemizedPageBytes, 'InvalidItemAction')
    if (page.data.length === 0) {
      this.pages.remove(address)
      emit('ItemizedPageDeleted', { ...address, prevContentHash })
    } else {
      this.pages.set(address, page)
      emit('ItemizedPageUpdated', { ...address, prevContentHash, currContentHash: contentHash(page) })
    }
  }

  upsertPage(authorize: Authorize, change: PaginatedTarget & { readonly payload: Uint8Array }): void {
    const address = this.#paginatedAddress(authorize, change, { deletes: false })
    const page = nextPage(this.#ensureFresh(this.pages.get(address) ?? EMPTY_PAGE, change), change.payload)
    this.pages.set(address, page)
    const hashes = { prevContentHash: change.targetHash, currContentHash: contentHash(page) }
    this.pallet.emit('PaginatedPageUpdated', { ...address, ...hashes })
  }

  /** If there is no such page, it succeeds with any hash and does nothing. */
  deletePage(authorize: Authorize, target: PaginatedTarget): void {
    const address = this.#paginatedAddress(authorize, target, { deletes: true })
    const page = this.pages.get(address)
    if (!page) return
    this.#ensureFresh(page, target)
    this.pages.remove(address)
    this.pallet.emit('PaginatedPageDeleted', { ...address, prevContentHash: target.targetHash })
  }

  #paginatedAddress(
    authorize: Authorize,
    { schemaId, pageId }: PaginatedTarget,
    effect: { readonly deletes: boolean },
  ): { msaId: bigint; schemaId: number; pageId: number } {
    this.pallet.ensure(pageId <= this.config.maxPageId, 'PageIdExceedsMaxAllowed')
    return { msaId: this.#admit(authorize(), schemaId, 'Paginated', effect), schemaId, pageId }
  }

  /** Returns the owner's MSA, if the schema allows the change. */
  #admit(
    { msaId, isOwner }: Authority,
    schemaId: number,
    location: PayloadLocation,
    { deletes }: { readonly deletes: boolean },
  ): bigint {
    const { settings } = schemaIn(this.pallet, this.config, schemaId, location)
    this.pallet.ensure(isOwner || !settings.includes('SignatureRequired'), 'UnsupportedOperationForSchema')
    this.pallet.ensure(!deletes || !settings.includes('AppendOnly'), 'UnsupportedOperationForSchema')
    return msaId
  }

  #ensureFresh(page: Page, { targetHash }: Target): Page {
    this.pallet.ensure(contentHash(page) === targetHash, 'StalePageState')
    return page
  }
}
