import { u8aConcat } from '@polkadot/util'
import { xxhashAsU8a } from '@polkadot/util-crypto'
import { frequencyV2, type Signer } from '../../../../..'
import { type Hex, utf8 } from '../../../../../core'
import type { FrequencyLayout } from '../../../../../genesis/frequency/release-2.0/layout'
import type { ItemAction } from '../../../../../pallets/frequency/stateful-storage/types'
import { Chain } from '../../../../../testing/chain/chain'
import { keepIdsApart, newDelegator, newIntent, newSchema } from '../../../../support/intents'
import { newProvider } from '../../../../support/msa'
import { connect, newNode } from '../../../../support/node'
import { le16, pageKey, trieName } from '../setup'

/** What comes before a page's data: its version, its schema if it is paginated, and its nonce. */
export const pageHeader = (nonce: number, schemaId?: number) =>
  u8aConcat([2], schemaId ? u8aConcat([1], le16(schemaId)) : [0], le16(nonce))

/** A page's hash, by polkadot.js's xxHash. */
export const hashOf = (header: Uint8Array, data: string | Uint8Array): number =>
  Buffer.from(xxhashAsU8a(u8aConcat(header, data), 64)).readUInt32LE(4)

export const item = (schemaId: number, text: string) => u8aConcat([1], le16(schemaId), le16(text.length), utf8(text))

/** A provider, and a user who has delegated a paginated and an itemized intent to it. Each has two schemas. */
export function setUp(owner: string | Signer = 'User') {
  const node = newNode(frequencyV2)
  const chain = new Chain<FrequencyLayout>(node)
  keepIdsApart(chain)
  const provider = newProvider(chain)
  const [pages, items] = (['Paginated', 'Itemized'] as const).map((location) => {
    const intentId = newIntent(chain, location)
    return { intentId, first: newSchema(chain, intentId), second: newSchema(chain, intentId) }
  })
  const user = newDelegator(chain, owner, provider, [pages!.intentId, items!.intentId])
  const { msaId } = user
  const { StatefulStorage: tx } = chain.tx
  const page = { stateOwnerMsaId: msaId, schemaId: pages!.first, pageId: 0, targetHash: 0 }
  const placeOf = (kind: 'itemized' | 'paginated') =>
    [trieName(msaId, kind), kind === 'itemized' ? pageKey(items!.intentId) : pageKey(pages!.intentId, 0)] as const

  return {
    ...connect(node),
    chain,
    provider,
    user,
    msaId,
    pages: pages!,
    items: items!,
    api: chain.apis.StatefulStorageRuntimeApi,
    upsert: (payload: string, more = {}) => tx.upsertPage({ ...page, payload: utf8(payload), ...more }),
    deletion: (more = {}) => tx.deletePage({ ...page, ...more }),
    apply: (actions: ItemAction[], more = {}) =>
      tx.applyItemActions({ stateOwnerMsaId: msaId, schemaId: items!.first, targetHash: 0, actions, ...more }),
    run: (call, sender: { id: Hex } = provider) => chain.dispatch(sender.id, call),
    /** The bytes of the user's page of items, or of page 0. */
    async stored(kind: 'itemized' | 'paginated') {
      const [trie, key] = placeOf(kind)
      return chain.rpc(
        'childstate_getStorage',
        `0x${Buffer.from(':child_storage:default:').toString('hex')}${trie.slice(2)}`,
        key,
      )
    },
    plant(kind: 'itemized' | 'paginated', bytes: number[]) {
      const [trie, key] = placeOf(kind)
      node.edit({ top: new Map(), children: new Map([[trie, new Map([[key, Uint8Array.from(bytes)]])]]) })
    },
  }
}

export type Setup = ReturnType<typeof setUp>
