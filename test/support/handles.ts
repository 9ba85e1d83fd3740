import type { Frequency } from '.'
import type { Signer } from '../..'
import { ClaimHandlePayload } from '../../pallets/handles'
import { utf8 } from '../../runtime'
import { signPayload, soon, succeeded } from './msa'

/** The arguments of `claimHandle` and of `changeHandle`. */
export function signedClaim(chain: Frequency, owner: Signer, base: string | Uint8Array, expiration = soon(chain)) {
  const payload = { baseHandle: typeof base === 'string' ? utf8(base) : base, expiration }
  return { msaOwnerKey: owner.id, proof: signPayload(owner, ClaimHandlePayload, payload), payload }
}

/** Takes a block, throws if the call fails, and returns the handle with its suffix. */
export function claimHandle(chain: Frequency, owner: Signer, base: string, expiration = soon(chain)): string {
  const receipt = chain.dispatch(owner.id, chain.tx.Handles.claimHandle(signedClaim(chain, owner, base, expiration)))
  return Buffer.from(succeeded(receipt).event('Handles.HandleClaimed').handle).toString()
}
