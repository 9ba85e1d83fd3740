/** What a validator checks besides executing the block, since the block's own inherent cannot vouch for itself. */
import { type Call, equalBytes, hashOf, type Header } from '../../../core'
import type { PersistedValidationData } from '../../../runtime/parachains'
import type { CallData } from './types'

/** Throws unless the block, with these calls, is built on the parent and the relay parent that the validator knows. */
export function checkValidationData(header: Header, calls: readonly Call[], known: PersistedValidationData): void {
  if (header.parentHash !== hashOf(known.parentHead)) throw new Error('the block is not a child of the para’s head')
  const inherent = calls.find(({ pallet, name }) => pallet === 'ParachainSystem' && name === 'setValidationData')
  if (!inherent) throw new Error('the block has no validation data')
  const claimed = (inherent.args as { readonly data: CallData }).data.validationData
  const agrees = {
    'parent head': equalBytes(claimed.parentHead, known.parentHead),
    'relay parent number': claimed.relayParentNumber === known.relayParentNumber,
    'relay storage root': claimed.relayParentStorageRoot === known.relayParentStorageRoot,
  }
  const [wrong] = Object.entries(agrees).find(([, isRight]) => !isRight) ?? []
  if (wrong) throw new Error(`the block’s ${wrong} is not the validator’s`)
}
