import { u8aConcat, u8aToHex } from '@polkadot/util'
import { blake2AsU8a, xxhashAsU8a } from '@polkadot/util-crypto'
import { cryptoReady, type Hex, utf8 } from '../../../../core'
import type { ItemAction } from '../../../../pallets/frequency/stateful-storage/types'
import { newDelegator, newProvider } from '../../../support/msa'
import { newRig } from '../../../support/node'
import { createSchema } from '../../../support/schemas'

export const add = (text: string): ItemAction => ({ type: 'Add', value: { data: utf8(text) } })
export const remove = (index: number): ItemAction => ({ type: 'Delete', value: { index } })
export const le16 = (value: number) => Uint8Array.of(value & 0xff, value >> 8)

/** A page's hash, by polkadot.js's xxHash. */
export function hashOf(nonce: number, data: string | Uint8Array): number {
  return Buffer.from(xxhashAsU8a(u8aConcat(le16(nonce), data), 64)).readUInt32LE(4)
}

/** The data of an itemized page. */
export const itemized = (...items: string[]) => u8aConcat(...items.flatMap((item) => [le16(item.length), utf8(item)]))

export function trieName(msaId: bigint, kind: 'itemized' | 'paginated'): Hex {
  const owner = blake2AsU8a(u8aConcat([Number(msaId), 0, 0, 0, 0, 0, 0, 0], '::'), 128)
  return u8aToHex(u8aConcat(owner, xxhashAsU8a('stateful-storage', 64), xxhashAsU8a(kind, 64)))
}

export function pageKey(...ids: number[]): Hex {
  return u8aToHex(u8aConcat(...ids.map((id) => xxhashAsU8a(le16(id), 128)), ...ids.map(le16)))
}

/** A provider, and a user who has delegated five schemas to it. Calls are about the user's pages unless they say so. */
export async function setUp() {
  await cryptoReady()
  const rig = newRig()
  const { chain, node } = rig
  const provider = newProvider(chain)
  const schemas = {
    pages: createSchema(chain, { payloadLocation: 'Paginated' }),
    items: createSchema(chain, { payloadLocation: 'Itemized' }),
    signedPages: createSchema(chain, { payloadLocation: 'Paginated', settings: ['SignatureRequired'] }),
    signedItems: createSchema(chain, { payloadLocation: 'Itemized', settings: ['SignatureRequired'] }),
    appendOnly: createSchema(chain, { payloadLocation: 'Itemized', settings: ['AppendOnly'] }),
  }
  const user = newDelegator(chain, 'User', provider, Object.values(schemas))
  const { msaId } = user
  const { StatefulStorage: tx } = chain.tx
  const { StatefulStorageRuntimeApi: api } = chain.apis
  const page = { stateOwnerMsaId: msaId, schemaId: schemas.pages, pageId: 0, targetHash: 0 }
  const text = ({ payload }) => Buffer.from(payload).toString()

  return {
    ...rig,
    provider,
    user,
    schemas,
    upsert: (payload: string, more = {}) => tx.upsertPage({ ...page, payload: utf8(payload), ...more }),
    deletion: (more = {}) => tx.deletePage({ ...page, ...more }),
    apply: (actions: ItemAction[], more = {}) =>
      tx.applyItemActions({ stateOwnerMsaId: msaId, schemaId: schemas.items, targetHash: 0, actions, ...more }),
    /** Past the pool, as the provider unless another sender is given. */
    run: (call, sender: { id: Hex } = provider) => chain.dispatch(sender.id, call),
    pagesOf(schemaId = schemas.pages, owner = msaId) {
      const { type, value } = api.getPaginatedStorage({ msaId: owner, schemaId })
      return type === 'Ok' ? Object.fromEntries(value.map((each) => [each.pageId, text(each)])) : value
    },
    itemsOf(schemaId = schemas.items) {
      const { type, value } = api.getItemizedStorage({ msaId, schemaId })
      return type === 'Ok' ? value.items.map(text) : value
    },
    /** Writes bytes straight into one of the user's child tries. */
    plant(kind: 'itemized' | 'paginated', key: Hex, bytes: number[]) {
      node.edit({
        top: new Map(),
        children: new Map([[trieName(msaId, kind), new Map([[key, Uint8Array.from(bytes)]])]]),
      })
    },
  }
}

export type Setup = Awaited<ReturnType<typeof setUp>>
