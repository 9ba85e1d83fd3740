/**
 * Retiring a handle is free, so its conditions are checked before it gets into the pool or a block. Only this check
 * makes it wait for the claim's expiration, which keeps anybody from sending the old claim again.
 */
import { invalid, unknownValidity } from '../../../core'
import { carriesNothing, type Extension } from '../../../runtime'
import type { HandlesConfig } from './config'
import type { HandlesContext } from './declaration'

/** The codes of `Invalid.Custom`: the index of Msa's `NoKeyExists`, and the code for an error of no pallet. */
const NO_MSA = 6
const CLAIM_NOT_EXPIRED = 255

export function handlesSignedExtension({ name, storage, system }: HandlesContext, { keys }: HandlesConfig): Extension {
  return {
    name: 'HandlesSignedExtension',
    explicit: carriesNothing('pallet_handles::handles_signed_extension::HandlesSignedExtension'),
    validate({ who, call }) {
      if (call.pallet !== name || call.name !== 'retireHandle') return
      const msaId = keys.msaOf(who) ?? invalid(NO_MSA)
      const [, expiration] = storage.MSAIdToDisplayName.get(msaId) ?? unknownValidity('CannotLookup')
      if (system.blockNumber() < expiration) invalid(CLAIM_NOT_EXPIRED)
    },
  }
}
