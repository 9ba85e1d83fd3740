/** The three changes that can be made to a page, whoever asks for them and however they prove their right to. */
import type { PayloadLocation, SchemaInfoResponse } from '../schemas'
import type { CommonConfig } from './config'
import type { CommonContext } from './declaration'
import { applyActions, type ItemFormat, joinItems, splitItems } from './items'
import type { Page, PageAddress, Pages } from './pages'
import type { ItemAction } from './types'

/** What differs between releases. */
export interface Release<ItemHeader> {
  readonly items: ItemFormat<ItemHeader>
  /** How events name the topic. */
  readonly topicField: 'schemaId' | 'intentId'
  /** The id that a delegation must grant, and that pages are kept under: the schema's own, or its intent's. */
  topicOf(schemaId: number): number
  /** Fails unless the schema exists and keeps its payloads there. */
  schemaIn(schemaId: number, location: PayloadLocation): SchemaInfoResponse
}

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

export class PageWriter<P extends Page = Page, ItemHeader = unknown> {
  constructor(
    private readonly pallet: CommonContext,
    private readonly config: CommonConfig,
    private readonly pages: Pages<P>,
    readonly release: Release<ItemHeader>,
  ) {}

  applyItemActions(authorize: Authorize, change: Target & { readonly actions: readonly ItemAction[] }): void {
    const { emit, ensure, fail } = this.pallet
    const { items: format } = this.release
    const deletes = change.actions.some(({ type }) => type === 'Delete')
    const address = this.#admit(authorize(), change.schemaId, 'Itemized', { deletes })
    const current = this.#ensureFresh(this.pages.getOrEmpty(address), change)

    const before = splitItems(format, current.data) ?? fail('CorruptedState')
    const after = applyActions(format, before, change) ?? fail('InvalidItemAction')
    const page = this.pages.next(current, joinItems(format, after))
    ensure(page.data.length <= this.config.maxItemizedPageBytes, 'InvalidItemAction')
    const subject = this.#subject(address, change)
    if (page.data.length === 0) {
      this.pages.remove(address)
      emit('ItemizedPageDeleted', subject)
    } else {
      this.pages.set(address, page)
      emit('ItemizedPageUpdated', { ...subject, currContentHash: this.pages.hashOf(page) })
    }
  }

  upsertPage(authorize: Authorize, change: PaginatedTarget & { readonly payload: Uint8Array }): void {
    const { schemaId, pageId, payload } = change
    const address = this.#paginatedAddress(authorize, change, { deletes: false })
    const page = this.pages.next(this.#ensureFresh(this.pages.getOrEmpty(address), change), payload, schemaId)
    this.pages.set(address, page)
    const currContentHash = this.pages.hashOf(page)
    this.pallet.emit('PaginatedPageUpdated', { ...this.#subject(address, change), pageId, currContentHash })
  }

  /** If there is no such page, it succeeds with any hash and does nothing. */
  deletePage(authorize: Authorize, target: PaginatedTarget): void {
    const address = this.#paginatedAddress(authorize, target, { deletes: true })
    const page = this.pages.get(address)
    if (!page) return
    this.#ensureFresh(page, target)
    this.pages.remove(address)
    this.pallet.emit('PaginatedPageDeleted', { ...this.#subject(address, target), pageId: target.pageId })
  }

  #paginatedAddress(
    authorize: Authorize,
    { schemaId, pageId }: PaginatedTarget,
    effect: { readonly deletes: boolean },
  ): PageAddress {
    this.pallet.ensure(pageId <= this.config.maxPageId, 'PageIdExceedsMaxAllowed')
    return { ...this.#admit(authorize(), schemaId, 'Paginated', effect), pageId }
  }

  /** Returns where the owner's pages are, if the schema allows the change. */
  #admit(
    { msaId, isOwner }: Authority,
    schemaId: number,
    location: PayloadLocation,
    { deletes }: { readonly deletes: boolean },
  ): PageAddress {
    const { settings } = this.release.schemaIn(schemaId, location)
    this.pallet.ensure(isOwner || !settings.includes('SignatureRequired'), 'UnsupportedOperationForSchema')
    this.pallet.ensure(!deletes || !settings.includes('AppendOnly'), 'UnsupportedOperationForSchema')
    return { msaId, topicId: this.release.topicOf(schemaId) }
  }

  #ensureFresh(page: P, { targetHash }: Target): P {
    this.pallet.ensure(this.pages.hashOf(page) === targetHash, 'StalePageState')
    return page
  }

  /** The fields that all four events have. */
  #subject({ msaId, topicId }: PageAddress, { targetHash }: Target): { msaId: bigint; prevContentHash: number } {
    return { msaId, [this.release.topicField]: topicId, prevContentHash: targetHash }
  }
}
