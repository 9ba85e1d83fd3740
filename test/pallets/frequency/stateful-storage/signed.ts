import type { Signer } from '../../../..'
import { type Call, utf8 } from '../../../../core'
import { signedPayloads } from '../../../../pallets/frequency/stateful-storage'
import { signPayload, soon } from '../../../support/msa'
import { add, type Setup } from './setup'

const PAYLOADS = signedPayloads({ maxItemActions: 5, maxItemBytes: 1024, maxPaginatedPageBytes: 1024 })

export const SIGNED_CALLS = {
  applyItemActionsWithSignature: PAYLOADS.Itemized,
  upsertPageWithSignature: PAYLOADS.Upsert,
  deletePageWithSignature: PAYLOADS.Delete,
  applyItemActionsWithSignatureV2: PAYLOADS.ItemizedV2,
  upsertPageWithSignatureV2: PAYLOADS.UpsertV2,
  deletePageWithSignatureV2: PAYLOADS.DeleteV2,
}

/** Adds the item "new", writes "new" to page 0 or deletes page 0, as signed by the user unless another is given. */
export function signedCall(t: Setup, name: string, more = {}, signer: Signer = t.user, delegatorKey = signer.id) {
  const payload = {
    msaId: t.user.msaId,
    schemaId: name.includes('Item') ? t.schemas.items : t.schemas.pages,
    pageId: 0,
    targetHash: 0,
    expiration: soon(t.chain),
    actions: [add('new')],
    payload: utf8('new'),
    ...more,
  }
  const args = { delegatorKey, proof: signPayload(signer, SIGNED_CALLS[name], payload), payload }
  return { pallet: 'StatefulStorage', name, args } satisfies Call
}
