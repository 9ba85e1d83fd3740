import { compact, encode, type Type, verifyWrapped } from '../../../../core'
import type { CallLimits } from '../config'
import type { Change, SignedCall, SignedChanges, SignedPayload } from '../signed-calls'
import { MsaId, signedFields, signedPayload } from '../types'

/** The first version of the signed calls, whose payloads name the owner's MSA. */
export function deprecatedCalls(changes: SignedChanges, limits: CallLimits) {
  const [msaId, { itemized, upsert, deletion }] = [compact(MsaId), signedFields(limits)]
  const Itemized = signedPayload('ItemizedSignaturePayload', { msaId, ...itemized })
  const Upsert = signedPayload('PaginatedUpsertSignaturePayload', { msaId, ...upsert })
  const Delete = signedPayload('PaginatedDeleteSignaturePayload', { msaId, ...deletion })
  const doc = 'Deprecated: its second version needs no MSA id in the payload.'

  function signed<P extends SignedPayload>(index: number, type: Type<P>, change: Change<NoInfer<P>>): SignedCall<P> {
    return changes.call(
      { index, doc },
      type,
      (proof, key, payload) => verifyWrapped(proof, encode(type, payload), key),
      change,
    )
  }

  return {
    applyItemActionsWithSignature: signed(3, Itemized, changes.items),
    upsertPageWithSignature: signed(4, Upsert, changes.upsert),
    deletePageWithSignature: signed(5, Delete, changes.deletion),
  }
}
