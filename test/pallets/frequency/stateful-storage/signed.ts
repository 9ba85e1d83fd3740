import type { Signer } from '../../../..'
import { type Call, compact, struct, u64, utf8 } from '../../../../core'
import { signedFields } from '../../../../pallets/frequency/stateful-storage/types'
import { signPayload, soon } from '../../../support/msa'
import { add, type Setup } from './setup'

const LIMITS = { maxItemActions: 5, maxItemBytes: 1024, maxPaginatedPageBytes: 1024 }
function payloadsWith(owner: object) {
  const { itemized, upsert, deletion } = signedFields(LIMITS)
  const payload = (fields: object) => struct('Payload', { ...owner, ...fields })
  return { Itemized: payload(itemized), Upsert: payload(upsert), Delete: payload(deletion) }
}
const [PAYLOADS, PAYLOADS_V2] = [payloadsWith({ msaId: compact(u64) }), payloadsWith({})]

export const SIGNED_CALLS = {
  applyItemActionsWithSignature: PAYLOADS.Itemized,
  upsertPageWithSignature: PAYLOADS.Upsert,
  deletePageWithSignature: PAYLOADS.Delete,
  applyItemActionsWithSignatureV2: PAYLOADS_V2.Itemized,
  upsertPageWithSignatureV2: PAYLOADS_V2.Upsert,
  deletePageWithSignatureV2: PAYLOADS_V2.Delete,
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
